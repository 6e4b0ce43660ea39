# A small hurricane-condition plan of this project's own writing, to start another from. It is no command's order.
name: hurricane
condition: HURCON
authority: the station commander
default_playbooks: {beoc: hurricane, camp: hurricane, activation: watch-opening}

levels:
  Normal:
    meaning: No storm threatens.
    spoken: [clear, all clear]
    in_storm: false
    usual_next: [Whiskey]
  Whiskey:
    meaning: Destructive winds are possible within 72 hours.
    spoken: [W]
    severity: Moderate
    hours_ahead: 72
    due_if_skipped: true
    usual_next: [Yankee, Normal]
    digest_minutes: 480
    status_minutes: 720
    quiet_at_night: true
  Yankee:
    meaning: Destructive winds are expected within 24 hours.
    spoken: [Y]
    severity: Severe
    hours_ahead: 24
    due_if_skipped: true
    needs_staging: true
    usual_next: [Zulu, Normal]
    digest_minutes: 180
    status_minutes: 240
  Zulu:
    meaning: Destructive winds are imminent or blowing.
    spoken: [Z]
    severity: Extreme
    needs_staging: true
    usual_next: [Recovery]
    status_minutes: 120
  Recovery:
    meaning: The winds have passed. Hazards remain.
    spoken: [R]
    phase: recovery
    severity: Moderate
    needs_readiness: true
    usual_next: [Normal]
    digest_minutes: 240
    status_minutes: 240

net:
  name: VHF
  channel: the station's primary channel
  opens_at: [Yankee, Zulu, Recovery]
  times: ["0330", "1130", "1930"]

night: {start: "2300", end: "0500"}
working_time: {start: "0800", end: "1600", weekdays: [mon, tue, wed, thu, fri], holidays: US}

advisories:
  shelter:
    when: [{at: [Zulu]}]
    starts: Stay in shelter.
    ends: People may leave shelter, with care.
    safety: true

deadlines:
  muster:
    text: Head count
    opens: [{at: [Yankee, Recovery]}]
    if_skipped: true
    who: [all]
    due: {hours: 6}
    met_by: [accountability]
    how: report accountability <accounted for>/<assigned>
  damage-survey:
    text: Damage survey
    opens: [{at: [Recovery]}]
    who: [camp]
    due: {working_hours: 8}
    met_by: [damage, no-damage]
    how: report damage <bldg and what, or none>
