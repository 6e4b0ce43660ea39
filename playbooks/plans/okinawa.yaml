# B is Bulletin 3000 (2023), C is Camp Order 3440.1 (2020). docs/rules.md says where this plan had to choose.
name: okinawa
condition: TCCOR
condition_words: [TC, COR]
authority: 18th Wing
default_playbooks: {beoc: beoc-typhoon, camp: camp-typhoon, activation: watch-opening}

winds_at: [1C, 1E, 1R]

# In the order of a storm.
levels:
  "5":
    meaning: Destructive winds are possible within 96 hours.
    spoken: [V, five]
    in_storm: false
    usual_next: ["4", AC]
  "4":
    meaning: Destructive winds are possible within 72 hours.
    spoken: [IV, four]
    in_storm: false
    usual_next: ["3", "5", SW, AC]
  "3":
    meaning: Destructive winds are possible within 48 hours.
    spoken: [III, three]
    hours_ahead: 48
    severity: Moderate
    due_if_skipped: true
    usual_next: ["2", "4", SW, AC]
    digest_minutes: 360
    status_minutes: 360
    quiet_at_night: true
  "2":
    meaning: Destructive winds are anticipated within 24 hours.
    spoken: [II, two]
    hours_ahead: 24
    severity: Moderate
    due_if_skipped: true
    needs_staging: true
    usual_next: ["1", "4", SW, AC]
    digest_minutes: 180
    status_minutes: 240
  "1":
    meaning: Destructive winds are anticipated within 12 hours.
    spoken: [I, one]
    hours_ahead: 12
    severity: Severe
    due_if_skipped: true
    needs_staging: true
    usual_next: [1C, SW]
    digest_minutes: 120
    status_minutes: 120
  1C:
    name: Caution
    meaning: Winds of 35-49 kt are blowing, and destructive winds are anticipated.
    spoken: [IC, one C, 1 Caution, I Caution, one Caution, Caution, 1 Charlie, one Charlie]
    severity: Severe
    due_if_skipped: true
    needs_staging: true
    carried_note: Outdoor work left from earlier levels is now only for crews kept on urgent duty.
    usual_next: [1E, SW]
    digest_minutes: 60
    status_minutes: 120
  1E:
    name: Emergency
    meaning: Destructive winds are blowing now (50 kt sustained or 60 kt gusts).
    spoken: [IE, one E, 1 Emergency, I Emergency, one Emergency, Emergency, 1 Echo, one Echo]
    severity: Extreme
    needs_staging: true
    indoors: true
    carried_note: Send nobody outdoors for anything left from an earlier level.
    usual_next: [1R]
    digest_minutes: 60
    status_minutes: 120
  1R:
    name: Recovery
    meaning: Destructive winds have ended, but hazards remain. Only survey and work crews go out.
    spoken: [IR, one R, 1 Recovery, I Recovery, one Recovery, Recovery, 1 Romeo, one Romeo]
    severity: Severe
    phase: recovery
    needs_readiness: true
    usual_next: [SW, AC, "4"]
    digest_minutes: 120
    status_minutes: 120
  SW:
    name: Storm Watch
    meaning: The storm is near. High winds are possible, but destructive winds are not forecast.
    spoken: [Storm Watch, 1 SW, I SW, 1 Storm Watch, I Storm Watch, Sierra Whiskey]
    severity: Moderate
    phase: recovery
    before_winds_keeps: "2"
    usual_next: [AC, "4", "3", "2", "1"]
    digest_minutes: 360
    status_minutes: 360
    quiet_at_night: true
  AC:
    name: All Clear
    meaning: The storm is over and is not forecast to return.
    spoken: [All Clear, Alpha Charlie]
    phase: recovery
    in_storm: false
    usual_next: ["4", "5"]

net:
  name: LMR
  channel: Zone B channel 3 (BUSMC3 / MCIPAC3), alternate channel 2
  opens_at: ["1", 1C, 1E, 1R]
  one_check_at: ["2"]
  times: ["0000", "0600", "1200", "1800"]
  answer_minutes: 15
  phone_minutes: 15
  stations: [camp, g-f, hospital, iii-mef, owes Fire and Emergency Services]

night: {start: "2200", end: "0600"}
working_time: {start: "0700", end: "1700", weekdays: [mon, tue, wed, thu, fri], holidays: US}
conditions:
  FPCON: [Normal, Alpha, Bravo, Charlie, Delta]
  HPCON: ["0", Alpha, Bravo+, Bravo, Charlie, Delta]
activation_levels: [AL-1, AL-2, AL-3, AL-3+, AL-4]
# The whole log is filed on these days (B enclosure 9).
archive_days: [06-01, 12-01]

advisories:
  indoors:
    when: [{at: [1C, 1E, 1R]}]
    starts: Stay indoors, unless on emergency duty.
    ends: People may go outdoors, with care.
    short: Stay indoors unless on emergency duty.
    safety: true
    continued_by: [dependents-indoors]
    source: B ch. 2 paras 7a(2), 8, 9b
  dependents-indoors:
    when: [{at: [SW, "3", "2", "1"], reached: [1C, 1E, 1R]}]
    who: [owes foster-typhoon, lester]
    starts: Dependents stay indoors until All Clear. Others may go outdoors, with care.
    ends: Dependents may go outdoors, with care.
    short: Dependents stay indoors.
    safety: true
    continued_by: [indoors]
    source: C SW.02
  no-reliefs:
    when: [{at: [1C, 1E, 1R]}]
    who: [owes foster-typhoon, lester]
    starts: No watch is relieved if that takes a trip outdoors.
    ends: Watches may be relieved again.
    short: No watch reliefs outdoors.
    source: C 5.05, 3.05
  alcohol:
    when: [{at: ["1", 1C, 1E, 1R]}, {at: [SW, "3", "2"], reached: [1C, 1E, 1R]}]
    starts: "Alcohol is banned: no buying or drinking, on or off base."
    ends: Alcohol is allowed again.
    short: Alcohol is banned.
    safety: true
    source: B para 4c(4)
  open-water:
    when: [{at: ["2", "1", 1C, 1E, 1R]}, {at: [SW, "3"], reached: ["2", "1", 1C, 1E, 1R]}]
    starts: "Open water is off limits: keep out of it and away from the shore."
    ends: Open water and the shore are allowed again.
    short: Keep out of and away from open water.
    safety: true
    source: B para 4c(6)
  selective-release:
    when: [{at: ["1"]}]
    starts: Commanders may release people from work selectively, such as parents of schoolchildren.
    short: Selective release from work is allowed.
    source: B para 4c(8)(a)
  release:
    when: [{at: [1C], not_from: [1E, 1R]}]
    starts: Release all non-essential people from work now.
    short: Release non-essential people now.
    source: B para 4c(8)(b)
  schools-night:
    when: [{at: ["1"], hours: {start: "1500", end: "0500"}}]
    starts: "Schools: no school and no buses if this still stands at 0500 on a school day."
    short: No school if this stands at 0500.
    source: C 1.02; B enclosure 2
  schools-morning:
    when: [{at: ["1"], hours: {start: "0500", end: "1200"}}]
    starts: "Expect schools to close and send children home; check with them. Buses run, with no after-school activities. Staff leave at 1C."
    short: Expect schools to close.
    source: C 1.02; B ch. 2 para 6
  schools-afternoon:
    when: [{at: ["1"], hours: {start: "1200", end: "1500"}}]
    starts: "Expect schools to close and send children home; check with them. No after-school activities. Staff leave at 1C."
    short: Expect schools to close.
    source: C 1.02; B ch. 2 para 6
  schools-closed:
    when: [{at: [1C, 1E, 1R]}]
    starts: Schools are closed. Teachers and staff stay home.
    ends: Schools and child care may still be shut; check with them.
    short: Schools are closed.
    source: B enclosure 2; ch. 2 para 9c; para 4c(9)(a)
  mess-halls:
    when: [{at: [1C, 1E, 1R]}]
    starts: Mess halls are closed, as are shops and clubs.
    ends: Mess halls may reopen.
    short: Mess halls and shops are closed.
    source: B ch. 2 paras 4c(4), 7c(2)
  driving:
    when: [{at: [1C, 1E, 1R]}]
    starts: Driving is restricted. The camp's operations centre approves each non-emergency dispatch.
    ends: Normal vehicle dispatch resumes.
    short: Driving is restricted.
    safety: true
    continued_by: [driving-with-care]
    source: B ch. 2 para 7c(3)
  driving-with-care:
    when: [{at: [SW, "3", "2", "1"], reached: [1C, 1E, 1R]}]
    starts: People may drive to work, with care. Normal vehicle dispatch waits for All Clear.
    ends: Normal vehicle dispatch resumes.
    short: Normal dispatch waits for All Clear.
    continued_by: [driving]
    source: B ch. 2 para 11, camp commanders (4); ch. 4 para 2a(3)
  driving-emergency:
    when: [{at: [1E]}]
    starts: No private vehicles. Only ambulances and tactical or maintenance vehicles of 3 tons or more, hard-backed or stripped of canvas; above 80 kt, only to save life.
    short: No private vehicles.
    safety: true
    source: B ch. 2 paras 8b(7), 8d(2)
  gates:
    when: [{at: [1C]}]
    who: [not jwtc, not ie-shima]
    starts: Only the storm gates stay open.
    source: B enclosure 10
  gates-emergency:
    when: [{at: [1E]}]
    starts: Gates pass emergency traffic only.
    source: B enclosure 10
  maintenance-recall:
    when: [{at: [1R], hours: {start: "0000", end: "1301"}, only_in_working_time: true}]
    who: [g-f]
    starts: "All Facilities Maintenance staff report for duty: 1R was set in working hours, by 1300."
    short: All maintenance staff report for duty.
    source: B ch. 2 para 9e

# docs/playbooks.md says what `who` takes.
deadlines:
  accountability:
    text: Personnel accountability
    opens: [{at: ["1", 1R]}]
    if_skipped: true
    who: [all, not iii-mef]
    consolidated_by: [g-1]
    due: {hours: 2, waits_for_morning: true}
    ends_with_storm: true
    met_by: [accountability]
    how: report accountability <accounted for>/<assigned>
    source: B para 4c(3)
  major-command-count:
    text: Head count to your major command, for III MEF
    opens: [{at: ["1", 1R]}]
    if_skipped: true
    who: [tenant, air-wing]
    due: {hours: 2, waits_for_morning: true}
    advisory: true
    source: B para 4c(3)
  accountability-total:
    text: G-1's total to the BEOC and III MEF
    opens: [{at: ["1", 1R]}]
    if_skipped: true
    who: [g-1]
    due: {hours: 2, waits_for_morning: true}
    ends_with_storm: true
    merges: [accountability]
    source: B paras 4b(2)(a)3, 4
  accountability-confirmed:
    text: Confirm the count to III MEF
    opens: [{at: ["1", 1R]}]
    if_skipped: true
    who: [beoc]
    due: {hours: 2, waits_for_morning: true}
    ends_with_storm: true
    merges: [accountability]
    source: B para 4c(3)
  accountability-merged:
    text: Merge the major commands' counts
    opens: [{at: ["1", 1R]}]
    if_skipped: true
    who: [iii-mef]
    due: {hours: 2, waits_for_morning: true}
    ends_with_storm: true
    source: B para 4b(1)(a)3
  camp-staged:
    text: Stage the camp's people and equipment
    opens: [{at: ["1"]}]
    if_skipped: true
    if_unfinished: true
    who: [camp]
    due: {at_once: true}
    lapses_at: [1E, 1R, SW, AC, "5", "4", "3", "2"]
    source: B ch. 2 para 6c(5)
  tenant-staged:
    text: Stage what you owe the camp
    opens: [{at: ["1"]}]
    if_skipped: true
    if_unfinished: true
    who: [tenant]
    due: {at_once: true}
    lapses_at: [1E, 1R, SW, AC, "5", "4", "3", "2"]
    source: B para 4b(4)(b)
  ceoc-active:
    text: Activate the CEOC
    opens: [{at: ["1"]}]
    if_skipped: true
    if_unfinished: true
    who: [camp]
    due: {at_once: true}
    lapses_at: [1R, SW, AC, "5", "4", "3", "2"]
    source: B ch. 2 para 6c(1)
  chat-link:
    text: Send out the typhoon chat's link
    opens: [{at: ["1"]}]
    if_skipped: true
    if_unfinished: true
    who: [beoc]
    due: {at_once: true}
    lapses_at: [1R, SW, AC, "5", "4", "3", "2"]
    source: B ch. 5 para 3
  aircraft-away:
    text: Fly out or hangar the aircraft
    opens: [{at: ["1"]}]
    if_unfinished: true
    who: [air-wing]
    due: {at_once: true}
    lapses_at: [1C, 1E, 1R, SW, AC, "5", "4", "3", "2"]
    source: B ch. 7 paras 5a, 5c(2)
  green-line-shutdown:
    text: Report the Green Line buses shut down
    opens: [{at: ["1"]}]
    if_skipped: true
    who: [g-4]
    due: {hours: 4}
    lapses_at: [SW, AC, "5", "4", "3", "2"]
    source: B para 4b(2)(c)5
  vehicles-stored:
    text: Move vehicles to their storage
    opens: [{at: [1C]}]
    if_unfinished: true
    who: [owes foster-typhoon]
    due: {at_once: true}
    lapses_at: [1E, 1R, SW, AC, "5", "4", "3", "2", "1"]
    source: C 1.05
  work-sites-secured:
    text: Secure contractors' work sites
    opens: [{at: [1C]}]
    if_unfinished: true
    who: [owes foster-typhoon, not tenant]
    due: {at_once: true}
    lapses_at: [1E, 1R, SW, AC, "5", "4", "3", "2", "1"]
    source: C 1.16
  ood-released:
    text: Release the OOD to quarters
    opens: [{at: [1C]}]
    if_unfinished: true
    who: [beoc]
    due: {at_once: true}
    lapses_at: [1E, 1R, SW, AC, "5", "4", "3", "2", "1"]
    source: B ch. 2 para 7b
  motor-pool-closed:
    text: Close the Foster motor pool
    opens: [{at: [1C], not_from: [1E, 1R]}]
    who: [g-4]
    due: {hours: 1}
    lapses_at: [1E, 1R, SW, AC, "5", "4", "3", "2", "1"]
    source: B ch. 4 para 2a(5)(b)
  gates-closed:
    text: Close the gates for the storm
    opens: [{at: [1C]}]
    if_skipped: true
    who: [owes foster-typhoon, not tenant]
    due: {hours: 2}
    lapses_at: [1R, SW, AC, "5", "4", "3", "2", "1"]
    met_by: [gates]
    how: gates set
    source: C 1C.13; B enclosure 10
  readiness:
    text: Readiness of roads and key facilities
    opens: [{at: [1R]}]
    who: [camp]
    due: {hours: 2}
    lapses_at: [1C, 1E, SW, AC, "5", "4", "3", "2", "1"]
    met_by: [readiness]
    how: report readiness <ready, or not ready and why>
    source: B para 4b(3)(g)
  readiness-passed:
    text: Pass the camps' readiness to 18th Wing
    opens: [{at: [1R]}]
    who: [beoc]
    due: {hours: 3}
    lapses_at: [1C, 1E, SW, AC, "5", "4", "3", "2", "1"]
    source: B para 4b(3)(g); ch. 2 para 9f
  initial-damage:
    text: Initial damage assessment
    opens: [{at: [1R]}]
    if_skipped: true
    who: [camp]
    due: {hours: 2}
    met_by: [damage, no-damage]
    ends_with_storm: true
    lapses_at: [1C, 1E]
    how: report damage <bldg and what, or none>
    source: B para 4c(3)
  post-cyclone-report:
    text: Post Tropical Cyclone Report to the III MEF Battle Center
    opens: [{at: [1R]}]
    if_skipped: true
    who: [top]
    due: {hours: 24}
    source: B para 4b(2)(b)11
  facilities-initial:
    text: Initial written facilities damage report to G-3
    opens: [{at: [1R]}, {at: [SW], reached: [1C, 1E]}]
    once_until: [1C, 1E]
    who: [g-f]
    due: {hours: 24}
    source: B para 4b(2)(e)4; ch. 6 para 9
  return-to-work:
    text: Return to work, unless told otherwise
    opens: [{at: [SW, AC, "4", "5"], reached: [1C, 1E, 1R]}]
    once_until: [1C, 1E, 1R]
    who: [all]
    due: {hours: 2}
    due_at_close: {hours: 2, else_next_shift: true}
    lapses_at: [1C, 1E, 1R]
    advisory: true
    source: B para 4c(9); ch. 2 para 11
  military-return:
    text: Military back on duty
    opens: [{at: [SW], reached: [1C, 1E, 1R], only_in_working_time: true}]
    once_until: [1C, 1E, 1R]
    who: [owes foster-typhoon]
    due: {hours: 1}
    lapses_at: [1C, 1E, 1R]
    advisory: true
    source: C SW.02
  rations-returned:
    text: Return unopened rations
    opens: [{at: [AC, "4", "5"], reached: [1C, 1E, 1R]}]
    who: [camp]
    due: {working_days: 5}
    lapses_at: [1C, 1E, 1R]
    source: B ch. 4 para 3c(3)(j)
  muster-70:
    text: 70 % of people accounted for
    opens: [{at: [SW], reached: [1E]}]
    once_until: [1E]
    who: [owes foster-typhoon]
    due: {hours: 24}
    lapses_at: [1C, 1E, "1", "2", "3"]
    percent: 70
    how: report accountability <accounted for>/<assigned>
    source: C SW.03
  muster-90:
    text: 90 % of people accounted for
    opens: [{at: [SW], reached: [1E]}]
    once_until: [1E]
    who: [owes foster-typhoon]
    due: {hours: 48}
    lapses_at: [1C, 1E, "1", "2", "3"]
    percent: 90
    how: report accountability <accounted for>/<assigned>
    source: C SW.03
  muster-98:
    text: 98 % of people accounted for
    opens: [{at: [SW], reached: [1E]}]
    once_until: [1E]
    who: [owes foster-typhoon]
    due: {hours: 72}
    lapses_at: [1C, 1E, "1", "2", "3"]
    percent: 98
    how: report accountability <accounted for>/<assigned>
    source: C SW.03
  ood-back:
    text: The OOD takes back the watch
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [beoc]
    due: {hours: 2}
    lapses_at: ["1", 1C, 1E, 1R]
    source: B ch. 2 para 11b(2)
  green-line-restart:
    text: Restart the Green Line buses
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [g-4]
    due: {hours: 24}
    lapses_at: ["1", 1C, 1E, 1R]
    source: B ch. 4 para 2a(8)
  damage-casualty:
    text: The camp's merged damage and casualty report
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [camp]
    due: {hours: 24}
    merges: [damage, equipment, casualty]
    source: B ch. 2 para 11, camp commanders (3)
  consolidated-damage-casualty:
    text: Consolidated damage and casualty report to the III MEF Battle Center
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [beoc]
    due: {hours: 24}
    merges: [damage, equipment, casualty]
    source: B ch. 2 para 11b(9)
  vehicle-status:
    text: Non-tactical vehicles' status to Motor Transport
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [camp, tenant]
    consolidated_by: [g-4]
    due: {hours: 4, else_next_working_day: true}
    lapses_at: [1C, 1E, 1R]
    source: B ch. 4 para 2
  hospital-phone:
    text: Hospital's report to G-3 by phone
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [hospital]
    due: {working_hours: 8}
    source: B para 4b(5)(d)
  hospital-written:
    text: Hospital's written damage report
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [hospital]
    due: {working_hours: 24}
    source: B para 4b(5)(d)
  facilities-final:
    text: Final facilities damage report to G-3
    opens: [{at: [AC, "4", "5"], reached: ["1", 1C, 1E, 1R]}]
    who: [g-f]
    due: {working_days: 5}
    source: B para 4b(2)(e)5
  after-action:
    text: After-action report
    opens: [{at: [AC, "4", "5"], reached: [1E]}]
    who: [owes foster-typhoon]
    due: {working_hours: 48}
    source: C AC.02
  camp-costs:
    text: Damage reports and costs to the Camp Director
    opens: [{at: [AC, "4", "5"], reached: [1C, 1E, 1R]}]
    who: [owes foster-typhoon, not tenant]
    due: {hours: 48}
    source: C SW.19
  camp-review:
    text: The camp's after-action report to its Commander
    opens: [{at: [AC, "4", "5"], reached: [1E]}]
    who: [owes foster-typhoon, not tenant]
    due: {working_days: 5}
    source: C AC.10

gates:
  posture: {1C: open and manned, 1E: "closed and manned, for emergency traffic only", 1R: manned}
  camps:
    schwab: [Gate 1]
    hansen: [Gate 1]
    courtney: [Gate 1]
    mctureous: [Gate 1]
    foster: [Gate 3, Gate 6A, Gate 7, Gate 10, Lester Gate 1]
    lester: [Gate 1]
    futenma: [Gate 1]
    kinser: [Gate 2]
  notes:
    foster: Gate 7 stays physically open for the hospital.
  exceptions:
    1E: {foster: {Gate 7: open and manned}}
  worked_by: [owes PMO]

calendar:
  working-group:
    day: 03-31
    who: [owes foster-typhoon, not tenant]
    text: Hold the pre-season Typhoon Working Group, and send G-4 any changes to Bulletin 3006.
    warn_days: 30
    measure: "5.26"
    source: C 5.26
  validation-conference:
    day: 04-01
    who: [camp]
    text: Hold the validation conference with tenants, and send its confirmation to G-4.
    warn_days: 14
    source: B para 4b(3)(d)
  support-bulletin:
    day: 04-01
    who: [g-4]
    text: Publish this year's Bulletin 3006, the people and equipment that tenants provide.
    warn_days: 14
    source: B ch. 2 para 1a(3)
  bulletin-inputs:
    day: 04-01
    who: [iii-mef, top]
    text: III MEF G-3's changes to the typhoon bulletin are due to the base G-3.
    warn_days: 14
    source: B para 4b(1)(b)3
  watch-chiefs:
    day: 04-15
    who: [iii-mef]
    text: Give the base G-1 the names of three staff NCOs as watch chiefs.
    warn_days: 14
    source: B ch. 2 para 1c
  watch-team:
    day: 04-15
    who: [g-1]
    text: Give G-3 the names of three watch officers and three watch chiefs.
    warn_days: 14
    source: B ch. 2 para 1a(2)
  drill:
    day: 04-30
    who: [top]
    text: Hold April's typhoon drill with U.S. Forces Japan and 18th Wing, and muster the damage control teams.
    warn_days: 30
    source: B ch. 2 para 1a(1)
  publish-bulletin:
    day: 05-01
    who: [top]
    text: Publish this year's typhoon bulletin.
    warn_days: 14
    source: B para 4b(2)(b)1
  pre-season:
    day: 05-31
    who: [owes foster-typhoon]
    text: Finish the pre-season checklist before the season opens on 1 June.
    measures_of: "5"
    opens: 03-01
    warn_days: 14
    source: C, TCCOR 5 checklist
  june-export:
    day: 06-01
    who: [top, futenma]
    text: Export MCOP's logs whole, file them by date, and reset them.
    source: B enclosure 9
  season-opens:
    day: 06-01
    who: [top]
    text: Typhoon season opens. TCCOR 4 is the minimum until 30 November; record it once 18th Wing sets it.
    source: B ch. 1 para 3c
  season-closes:
    day: 11-30
    who: [top]
    text: Typhoon season ends today, and with it the seasonal TCCOR 4; record the level that 18th Wing sets.
    source: B ch. 1 para 3c
  december-export:
    day: 12-01
    who: [top, futenma]
    text: Export MCOP's logs whole, file them by date, and reset them.
    source: B enclosure 9
