name: resource-unit
title: Resource unit leader
source: An area contingency plan's planning section, cited as A
kind: position
spoken: [resource unit, resources unit, resource unit leader, resl]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: First, make sure arriving people and equipment are being checked in
    guidance: >-
      If not, set up check-in now. Usual places are the command post, bases, camps, staging areas and
      helicopter bases.
    offices: [Resource Unit]
    source: A, section 4255
  - id: "1.2"
    phase: activation
    text: Get a briefing from the planning chief
    guidance: >-
      Ask about the size of the incident, its objectives, what the commander expects, who is involved, what is
      happening and any special worries.
    offices: [Resource Unit]
    source: A, section 4255
  - id: "1.3"
    phase: activation
    text: Start your unit's activity log (ICS 214) and gather your materials
    offices: [Resource Unit]
    source: A, section 4255
  - id: "1.4"
    phase: activation
    text: Work out the staff you need and order any extra through Logistics
    guidance: Decide whether you need a volunteer coordinator, and plan for reliefs.
    offices: [Resource Unit]
    source: A, section 4255
  - id: "1.5"
    phase: activation
    text: Brief your staff and give each check-in recorder a post
    offices: [Resource Unit]
    source: A, section 4255
  - id: "1.6"
    phase: activation
    text: Give recorders a radio channel or phone, and times to report
    guidance: >-
      Get these from the communications unit. Recorders report every 15 to 60 minutes during the build-up, and
      on request from the second day. Keep to one reporting system.
    offices: [Resource Unit]
    source: A, section 4255
  - id: "1.7"
    phase: activation
    text: Signpost each check-in point and mark the way with arrows
    guidance: Signs must be readable from 100 feet, by day or night.
    offices: [Resource Unit]
    source: A, section 4255
  - id: "1.8"
    phase: activation
    text: Post the organization chart (ICS 207) and the list of resources
    guidance: Use the resource parts of ICS 201 and ICS 209.
    offices: [Resource Unit]
    source: A, section 4265; the phase is this project's reading
  - id: "2.1"
    phase: period
    text: Put each checked-in resource on a status card (ICS 219)
    guidance: >-
      Arrange the cards to match the organization. As the incident grows, keep separate racks for each shift,
      for volunteers and for support vehicles.
    offices: [Resource Unit]
    source: A, section 4265; the phase is this project's reading
  - id: "2.2"
    phase: period
    text: Check that each resource that arrives was really ordered
    offices: [Resource Unit]
    source: A, section 4265; the phase is this project's reading
  - id: "2.3"
    phase: period
    text: Tell field leaders to report every move or change of status
    guidance: >-
      A resource is assigned, available or out of service. The communications center takes the report and
      sends it to you on ICS 210.
    offices: [Resource Unit]
    source: A, section 4265; the phase is this project's reading
  - id: "2.4"
    phase: period
    text: Fill requests from what is free; pass the rest to the supply unit
    guidance: >-
      Requests come on ICS 213, approved by a section chief. Reply to the sender when you assign something.
      Otherwise initial the form and mark it not available.
    offices: [Resource Unit]
    source: A, section 4252; the phase is this project's reading
  - id: "2.5"
    phase: period
    text: Check the board against the field 2 to 3 hours into the period
    guidance: >-
      Check again before the tactics meeting. Work with Operations, send observers or ask supervisors. Update
      the cards and ICS 203, 207 and 209 as things change.
    offices: [Resource Unit]
    source: A, section 4265
  - id: "2.6"
    phase: period
    text: Track deliveries due, and whether resources can meet the priorities
    offices: [Resource Unit]
    source: A, section 4250; the phase is this project's reading
  - id: "2.7"
    phase: period
    text: At the tactics meeting, draft the resource worksheet (ICS 215)
    guidance: Do it with the operations and planning chiefs.
    offices: [Resource Unit]
    source: A, section 4270; the phase is this project's reading
  - id: "2.8"
    phase: period
    text: Present the worksheet at the planning meeting and get it approved
    guidance: >-
      Put it up at poster size. The incident commander approves it. Send the finished sheet to the planning
      chief for approval too.
    offices: [Resource Unit]
    source: A, section 4270; the phase is this project's reading
  - id: "2.9"
    phase: period
    text: Give Logistics the final worksheet and the resource orders (ICS 213)
    guidance: Note on each status card where the resource is to report.
    offices: [Resource Unit]
    source: A, section 4270; the phase is this project's reading
  - id: "2.10"
    phase: period
    text: Write the next period's organization and assignment lists
    guidance: ICS 203 goes to the situation unit and ICS 204 to Operations. Keep a copy of each for the action plan.
    offices: [Resource Unit]
    source: A, section 4270; the phase is this project's reading
  - id: "2.11"
    phase: period
    text: Copy check-ins and status changes to the cost and time units
    offices: [Resource Unit]
    source: A, section 4252; the phase is this project's reading
  - id: "2.12"
    phase: period
    text: Keep a master file of check-ins, orders and status changes
    guidance: Send finished forms to Documentation through the planning chief.
    offices: [Resource Unit]
    source: A, sections 4255 and 4265; the phase is this project's reading
  - id: "3.1"
    phase: demobilization
    text: Lead demobilization if the planning chief assigns it to you
    offices: [Resource Unit]
    source: A, section 4265; the phase is this project's reading
  - id: "3.2"
    phase: demobilization
    text: Get the demobilization plan and brief your staff on it
    offices: [Resource Unit]
    source: A, section 4280
  - id: "3.3"
    phase: demobilization
    text: Close down the unit and store its supplies
    offices: [Resource Unit]
    source: A, section 4280
  - id: "3.4"
    phase: demobilization
    text: Tell the supply unit what needs restocking
    offices: [Resource Unit]
    source: A, section 4280
  - id: "3.5"
    phase: demobilization
    text: Hand all your records to the documentation unit
    offices: [Resource Unit]
    source: A, section 4280
  - id: "3.6"
    phase: demobilization
    text: Fill in the check-out sheet
    offices: [Resource Unit]
    source: A, section 4280
