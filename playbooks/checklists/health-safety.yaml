name: health-safety
title: Health and safety officer
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [health and safety, safety, safety officer, health officer, health services, medical officer]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Report to the center and sign in
    offices: [Health, Safety]
    source: G, annex H, activation
  - id: "1.2"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Health, Safety]
    source: G, para 12; the phase is this project's reading
  - id: "1.3"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Health, Safety]
    source: G, para 12; the phase is this project's reading
  - id: "1.4"
    phase: activation
    text: "Get the incident briefing: hazards, casualties and protective orders"
    guidance: >-
      Note the type and place of the incident, the command post, any hazardous agent, wind or tide, early
      damage, and the numbers hurt, dead and displaced.
    offices: [Health, Safety]
    source: G, safety checklist after annex H, activation
  - id: "1.5"
    phase: activation
    text: Make contact with the safety officer at the scene
    offices: [Health, Safety]
    source: G, safety checklist after annex H, activation
  - id: "1.6"
    phase: activation
    text: If casualties are many, get expected numbers by injury or illness
    offices: [Health, Safety]
    source: G, annex H, activation
  - id: "1.7"
    phase: activation
    text: Decide which medical teams are needed, how large and where
    guidance: Consider agreements with local authorities. Alert other services if a joint response may be needed.
    offices: [Health, Safety]
    source: G, annex H, activation
  - id: "1.8"
    phase: activation
    text: Make contact with medical team leaders and outside health services
    offices: [Health, Safety]
    source: G, annex H, activation
  - id: "1.9"
    phase: activation
    text: Staff the medical teams around the clock if the incident will last
    offices: [Health, Safety]
    source: G, annex H, activation
  - id: "2.1"
    phase: period
    text: Keep your position log and incident files current
    offices: [Health, Safety]
    source: G, safety checklist after annex H, operational period
  - id: "2.2"
    phase: period
    text: Ask the scene about working conditions and protective gear
    guidance: Help its safety officers with their concerns.
    offices: [Health, Safety]
    source: G, safety checklist after annex H, operational period
  - id: "2.3"
    phase: period
    text: Fill in the safety analysis (ICS 215A) and give it to the resource unit
    guidance: It supplies the safety message in the assignment lists (ICS 204). Update it as things change.
    offices: [Health, Safety]
    source: G, safety checklist after annex H, operational period
  - id: "2.4"
    phase: period
    text: If the scene cannot fix a danger, get it fixed now; tell the commander
    guidance: Log what was ordered and why.
    offices: [Health, Safety]
    source: G, safety checklist after annex H, operational period
  - id: "2.5"
    phase: period
    text: Inspect shelters and work centers for unsafe air, water or conditions
    guidance: >-
      Include radiation. Agree fixes with each manager, record your findings and check progress on the next
      visit.
    offices: [Health, Safety]
    source: G, safety checklist after annex H, operational period
  - id: "2.6"
    phase: period
    text: Brief the commander and chiefs on unsafe conditions
    offices: [Health, Safety]
    source: G, safety checklist after annex H, operational period
  - id: "2.7"
    phase: period
    text: Update with the chiefs how many patients to expect, where and when
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.8"
    phase: period
    text: Write the medical plan (ICS 206) and a fallback; give it to Logistics
    guidance: Start from a mass casualty plan if there is one. Cover facilities, staff, equipment and supplies.
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.9"
    phase: period
    text: Put the medical plan into action once it is approved
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.10"
    phase: period
    text: Check that emergency rooms, beds and blood can meet the demand
    guidance: Check beds and blood by type.
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.11"
    phase: period
    text: Tell Logistics of medical problems and request what will run short
    guidance: If needed, pool medical supplies with partners and move them to where they are short.
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.12"
    phase: period
    text: Track patients with partner services so that families can find them
    guidance: If Public Affairs answers families, see that the hospitals' information reaches it.
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.13"
    phase: period
    text: If public health is at risk, call the public health emergency officer
    guidance: Work out a response with the region's officer and coordinate it.
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.14"
    phase: period
    text: List your outside health contacts and stay in touch with them
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.15"
    phase: period
    text: Post and report the status of medical tasks
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.16"
    phase: period
    text: Send medical costs to Finance through Logistics
    guidance: Work with Finance on any standby medical contract you call on.
    offices: [Health, Safety]
    source: G, annex H, operational period
  - id: "2.17"
    phase: period
    text: Brief your relief on the plan, progress and open problems
    offices: [Health, Safety]
    source: G, para 16d(8)
  - id: "3.1"
    phase: demobilization
    text: Finish all forms and reports and give them to Planning
    offices: [Health, Safety]
    source: G, annex H, demobilization; safety checklist after annex H, demobilization
  - id: "3.2"
    phase: demobilization
    text: Send Planning your lessons for the after-action report
    guidance: Medical input goes through Logistics, with a copy to the local hospital or clinic commander.
    offices: [Health, Safety]
    source: G, annex H, demobilization; safety checklist after annex H, demobilization
  - id: "3.3"
    phase: demobilization
    text: Release medical teams whose work is done, if the section chief approves
    offices: [Health, Safety]
    source: G, annex H, demobilization
  - id: "3.4"
    phase: demobilization
    text: Close your position and its log once you are released
    offices: [Health, Safety]
    source: G, safety checklist after annex H, demobilization
