name: logistics
title: Logistics section chief
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [logs chief, logistics chief, logistics section chief]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Report to the center, sign in and get the incident briefing
    guidance: >-
      Learn what kind of incident it is, and what harm it has done or could do to people and essential assets.
    offices: [Logistics]
    source: G, annex D, activation
  - id: "1.2"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Logistics]
    source: G, para 12; the phase is this project's reading
  - id: "1.3"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Logistics]
    source: G, para 12; the phase is this project's reading
  - id: "1.4"
    phase: activation
    text: Find out whether people are sheltering or evacuating, or soon will be
    offices: [Logistics]
    source: G, annex D, activation
  - id: "1.5"
    phase: activation
    text: Meet the commander and chiefs to list what is needed right now
    guidance: Include obvious needs that the scene has not yet asked for.
    offices: [Logistics]
    source: G, annex D, activation
  - id: "1.6"
    phase: activation
    text: Estimate how many people will need food, where and when
    guidance: Count both responders and displaced people.
    offices: [Logistics]
    source: G, annex D, activation
  - id: "1.7"
    phase: activation
    text: Update the list of critical resources you have available
    guidance: Make phone contact with your home office if you need it.
    offices: [Logistics]
    source: G, para 12; the phase is this project's reading
  - id: "1.8"
    phase: activation
    text: Get your spending limit and funding codes from Finance
    offices: [Logistics]
    source: G, annex D, activation
  - id: "1.9"
    phase: activation
    text: Contact other logistics desks and start filling urgent needs
    guidance: Include civil authorities and other services.
    offices: [Logistics]
    source: G, annex D, activation
  - id: "1.10"
    phase: activation
    text: Check which networks, video links and alert systems are working
    offices: [Logistics]
    source: G, annex D, activation
  - id: "2.1"
    phase: period
    text: Keep your position log and incident files current
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.2"
    phase: period
    text: Give Planning your section's parts of the action plan
    guidance: >-
      These are communications (ICS 205), medical (ICS 206), mass care, transport and evacuation. The vehicle
      inventory (ICS 218) is optional.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.3"
    phase: period
    text: Attend the objectives, tactics and planning meetings
    guidance: Attend the staff briefing and the operations briefing too.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.4"
    phase: period
    text: "Act on each request promptly: confirm what is needed and how much"
    guidance: Talk to the requester in person if you can, and check that nobody else has filled it.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.5"
    phase: period
    text: Before buying, check stock and whether a partner can supply it free
    guidance: Look at local and regional stock. Stay in touch with other agencies' logistics desks.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.6"
    phase: period
    text: Before ordering, confirm the price, payment and delivery
    guidance: Ask whether the vendor takes purchase orders. Arrange a pickup if it does not deliver.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.7"
    phase: period
    text: Send Finance any order that is over your limit or needs a contract
    guidance: >-
      Finance must approve before such an order is placed. Ask it for any emergency purchase orders set up in
      advance.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.8"
    phase: period
    text: Call on support agreements and standby contracts as needed
    guidance: Clear mass care and repair contracts with Finance, and track what they supply.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.9"
    phase: period
    text: Keep a board of open orders, and report progress and problems
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.10"
    phase: period
    text: Plan and order food, water and ice for responders and displaced people
    guidance: >-
      With Operations, work out numbers, places and meal times. Include serving equipment, transport and any
      bulk distribution points.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.11"
    phase: period
    text: List who is in each shelter, and answer their families' questions
    guidance: >-
      Record name, home address, phone and next of kin. If Public Affairs takes the calls, give it the
      details.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.12"
    phase: period
    text: If people shelter in place, ask building managers for a head count
    guidance: Ask too whether they need help from the center.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.13"
    phase: period
    text: Check whether an evacuation has been ordered or is coming
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.14"
    phase: period
    text: Clear road work and movements with Operations to keep routes open
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.15"
    phase: period
    text: If damage is reported, send facility and utility experts to assess it
    guidance: >-
      Get a quick first report and decide what protection or repair to start. Consider help from civil
      authorities and other services.
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.16"
    phase: period
    text: Assign work to restore services in the order that command has set
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.17"
    phase: period
    text: Record your section's costs and send them to Finance
    offices: [Logistics]
    source: G, annex D, operational period
  - id: "2.18"
    phase: period
    text: Brief your relief on the plan, progress and open problems
    offices: [Logistics]
    source: G, para 16d(8)
  - id: "3.1"
    phase: demobilization
    text: Give Planning your part of the demobilization plan
    offices: [Logistics]
    source: G, annex D, demobilization
  - id: "3.2"
    phase: demobilization
    text: Finish all forms and reports before the section closes
    offices: [Logistics]
    source: G, annex D, demobilization
  - id: "3.3"
    phase: demobilization
    text: Release each unit when its work is done
    offices: [Logistics]
    source: G, annex D, demobilization
  - id: "3.4"
    phase: demobilization
    text: Give Planning your part of the after-action report
    offices: [Logistics]
    source: G, annex D, demobilization
  - id: "3.5"
    phase: demobilization
    text: Keep the section open if the recovery needs it
    offices: [Logistics]
    source: G, annex D, demobilization
