name: director
title: Operations center director
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [eoc director, center director, centre director, operations center director]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Get a briefing from the incident commander or the duty watch
    offices: [Director]
    source: G, annex A, activation
  - id: "1.2"
    phase: activation
    text: Tell the commander whether the center needs to open
    offices: [Director]
    source: G, para 13a; the phase is this project's reading
  - id: "1.3"
    phase: activation
    text: Report to the center and sign in
    offices: [Director]
    source: G, annex A, activation
  - id: "1.4"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Director]
    source: G, para 12; the phase is this project's reading
  - id: "1.5"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Director]
    source: G, para 12; the phase is this project's reading
  - id: "1.6"
    phase: activation
    text: If an attack threat is credible and urgent, brief the commander now
    guidance: >-
      Warn everyone affected once the commander authorizes it. If a warning from outside threatens your site,
      order a general or a limited alert as fits.
    offices: [Director]
    source: G, annex A, activation
  - id: "1.7"
    phase: activation
    text: Check that higher headquarters has had the first report by voice
    guidance: Then check that the written follow-up has gone or is being drafted for approval.
    offices: [Director]
    source: G, annex A, activation
  - id: "1.8"
    phase: activation
    text: If the scene has ordered an evacuation, get it all the support it needs
    offices: [Director]
    source: G, annex A, activation
  - id: "1.9"
    phase: activation
    text: Decide whether a wider evacuation is needed, and if so announce it now
    guidance: Follow the emergency plan, and keep telling the public what to do.
    offices: [Director]
    source: G, annex A, activation
  - id: "1.10"
    phase: activation
    text: Check that the section chiefs you need have arrived
    guidance: The sections are Operations, Planning, Logistics and Finance.
    offices: [Director]
    source: G, annex A, activation
  - id: "1.11"
    phase: activation
    text: Fill the command staff positions that this incident needs
    guidance: Consider public affairs, liaison, safety, legal and a duty officer.
    offices: [Director]
    source: G, annex A, activation
  - id: "1.12"
    phase: activation
    text: Raise or lower the center's staffing to fit the incident
    guidance: The levels are minimum, partial and full.
    offices: [Director]
    source: G, annex A, activation; para 9
  - id: "1.13"
    phase: activation
    text: Have faults in the center fixed, or move to the alternate if it is unfit
    guidance: Move also if damage is likely to make it unusable.
    offices: [Director]
    source: G, annex A, activation
  - id: "1.14"
    phase: activation
    text: Have Planning check its lists for the facts and decisions needed next
    offices: [Director]
    source: G, annex A, activation
  - id: "2.1"
    phase: period
    text: Call the section chiefs together to agree one picture of the incident
    guidance: >-
      Share what the scene has reported and review Planning's draft. Have Logistics post staging areas and
      routes in and out.
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.2"
    phase: period
    text: Find out what the commander wants achieved
    guidance: >-
      Consider saving lives, keeping essential work going, food, water and shelter, protecting property, and a
      return to full capability.
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.3"
    phase: period
    text: Agree the operational period's start and length, and set the shifts
    guidance: Agree it with the incident commander. The commander approves it.
    offices: [Director]
    source: G, annex A, operational period; para 6
  - id: "2.4"
    phase: period
    text: Find out what reports higher headquarters wants, and send them on time
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.5"
    phase: period
    text: Join the objectives meeting, then call the staff briefing
    guidance: >-
      Planning runs the first. Planning and Operations lead the second. See that the tactics and planning
      meetings follow.
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.6"
    phase: period
    text: Get the commander and the incident commander to approve the action plan
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.7"
    phase: period
    text: Oversee the operations briefing and keep the commander up to date
    guidance: Operations gives the briefing. See that the staff get regular updates too.
    offices: [Director]
    source: G, annex A, operational period; para 13a
  - id: "2.8"
    phase: period
    text: Have Finance account for all personnel and report the count upward
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.9"
    phase: period
    text: Review emergency powers with Legal and Operations; advise the commander
    guidance: >-
      Cover curfews and other orders, aid to civilians and people with special needs, obtaining or
      commandeering vital supplies, and asking local agencies for help.
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.10"
    phase: period
    text: Watch the response for actions that are being missed
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.11"
    phase: period
    text: Pass needs you cannot meet to the regional operations center
    offices: [Director]
    source: G, para 13a; the phase is this project's reading
  - id: "2.12"
    phase: period
    text: Stay in touch with local government and emergency service leaders
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.13"
    phase: period
    text: Set the order in which services will be restored
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.14"
    phase: period
    text: Once lives are safe, order plans for recovery and family assistance
    guidance: >-
      Start as threats to life come under control. Planning writes the recovery plan. Logistics plans help for
      families, including stress care and applying for aid.
    offices: [Director]
    source: G, annex A, operational period
  - id: "2.15"
    phase: period
    text: Brief your relief on the plan, progress and open problems
    offices: [Director]
    source: G, para 16d(8)
  - id: "3.1"
    phase: demobilization
    text: Have Planning write the demobilization plan and get it approved
    offices: [Director]
    source: G, annex A, demobilization
  - id: "3.2"
    phase: demobilization
    text: Keep enough staff in the center while it winds down
    offices: [Director]
    source: G, annex A, demobilization
  - id: "3.3"
    phase: demobilization
    text: Confirm with the chiefs that costs are recorded and aid claims filed
    guidance: Meet Finance, Operations, Logistics and the supply unit leader.
    offices: [Director]
    source: G, annex A, demobilization
  - id: "3.4"
    phase: demobilization
    text: Release each section and unit when its work is done
    offices: [Director]
    source: G, annex A, demobilization
  - id: "3.5"
    phase: demobilization
    text: Tell the chain of command and partners when you plan to close
    offices: [Director]
    source: G, annex A, demobilization
  - id: "3.6"
    phase: demobilization
    text: Tell Planning what the after-action report must cover
    offices: [Director]
    source: G, annex A, demobilization
  - id: "3.7"
    phase: demobilization
    text: Close the center at a set time, or keep it open to run the recovery
    offices: [Director]
    source: G, annex A, demobilization
