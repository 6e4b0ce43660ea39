name: operations
title: Operations section chief
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [ops, ops chief, operations chief, operations section chief]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Report to the center at once and sign in
    offices: [Operations]
    source: G, annex C, activation
  - id: "1.2"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Operations]
    source: G, para 12; the phase is this project's reading
  - id: "1.3"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Operations]
    source: G, para 12; the phase is this project's reading
  - id: "1.4"
    phase: activation
    text: "Get the incident briefing: what happened and what is at risk"
    guidance: >-
      Ask where the command post is, what gate and access control is wanted, whether bomb disposal or extra
      protection is needed, whether civil authorities need security help, and whether the site may be a crime
      scene.
    offices: [Operations]
    source: G, annex C, activation
  - id: "1.5"
    phase: activation
    text: Find out about any evacuation, and send security to support it
    guidance: >-
      Get its extent, routes and gates. For a general evacuation use the planned route for the hazard, or the
      one that the commander or incident commander orders.
    offices: [Operations]
    source: G, annex C, activation
  - id: "1.6"
    phase: activation
    text: Call in enough staff to run around the clock if that looks needed
    offices: [Operations]
    source: G, annex C, activation
  - id: "1.7"
    phase: activation
    text: Update the list of critical resources you have available
    guidance: Make phone contact with your home office if you need it.
    offices: [Operations]
    source: G, para 12; the phase is this project's reading
  - id: "1.8"
    phase: activation
    text: Get your spending limit and funding codes from Finance
    guidance: The procedures ask for the codes on behalf of Logistics.
    offices: [Operations]
    source: G, annex C, activation
  - id: "1.9"
    phase: activation
    text: Make contact with other operations desks, civil and military
    offices: [Operations]
    source: G, annex C, activation
  - id: "1.10"
    phase: activation
    text: Start filling the most urgent resource needs
    offices: [Operations]
    source: G, annex C, activation
  - id: "1.11"
    phase: activation
    text: Check which networks, video links and alert systems are working
    offices: [Operations]
    source: G, annex C, activation
  - id: "2.1"
    phase: period
    text: Keep your position log (ICS 214) and incident files current
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.2"
    phase: period
    text: List your contacts in outside agencies and stay in touch with them
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.3"
    phase: period
    text: Give your part of situation reports and threat warnings when asked
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.4"
    phase: period
    text: Attend the situation, objectives and planning meetings
    guidance: Also lead the command and general staff briefing jointly with Planning.
    offices: [Operations]
    source: G, annex C, operational period; para 16d(4)
  - id: "2.5"
    phase: period
    text: Lead the tactics meeting and draft the resource worksheet (ICS 215)
    guidance: The resource unit can help finish the draft afterward.
    offices: [Operations]
    source: G, para 16d(5)
  - id: "2.6"
    phase: period
    text: Write the Operations part of the action plan and see it carried out
    offices: [Operations]
    source: G, para 13d; the phase is this project's reading
  - id: "2.7"
    phase: period
    text: Give the operations briefing for the coming period
    offices: [Operations]
    source: G, para 16d(7)
  - id: "2.8"
    phase: period
    text: Work with Logistics to get the scene the resources it asks for
    guidance: Bring in those running evacuation, mass care and facilities.
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.9"
    phase: period
    text: With Finance, call on mutual aid and standby contracts as needed
    guidance: Include support agreements between services. Keep track of whatever they supply.
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.10"
    phase: period
    text: Post and report the status of resources and tasks
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.11"
    phase: period
    text: Assign work to restore services in the order that command has set
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.12"
    phase: period
    text: Make sure technicians are on hand to service and repair equipment
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.13"
    phase: period
    text: Write plans for site security and evidence collection if needed
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.14"
    phase: period
    text: Send all media inquiries to Public Affairs
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.15"
    phase: period
    text: Record your section's costs and send them to Finance
    offices: [Operations]
    source: G, annex C, operational period
  - id: "2.16"
    phase: period
    text: Brief your relief on the plan, progress and open problems
    offices: [Operations]
    source: G, para 16d(8)
  - id: "3.1"
    phase: demobilization
    text: Confirm that costs are recorded and aid claims filed
    guidance: Check with Finance, Logistics and the legal officer.
    offices: [Operations]
    source: G, annex C, demobilization
  - id: "3.2"
    phase: demobilization
    text: Release each unit when its work is done
    offices: [Operations]
    source: G, annex C, demobilization
  - id: "3.3"
    phase: demobilization
    text: Write your section's part of the after-action report
    offices: [Operations]
    source: G, annex C, demobilization
  - id: "3.4"
    phase: demobilization
    text: Keep the section open if the recovery needs it
    offices: [Operations]
    source: G, annex C, demobilization
