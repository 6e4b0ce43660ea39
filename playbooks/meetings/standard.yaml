# G is a garrison's emergency operations center procedures, A an area contingency plan's planning section,
# and C a county's emergency operations center guidelines.
meetings:
  briefing:
    title: Briefing
    spoken: [briefing, brief, update briefing, update brief]
    agenda:
      - Where the incident stands now
      - Work in hand, from one speaker for each section or unit
      - Major problems, from each section or unit
      - Written updates handed to Planning
    source: C, section 6e; G, para 13a; the order is this project's reading
  incident:
    title: Incident briefing
    spoken: [incident briefing, incident brief, initial briefing, initial brief]
    agenda:
      - What happened, how far it reaches, and the dangers
      - First objectives, most urgent first
      - What responders are doing so far
      - Who holds which position
      - Crews and equipment at work, and where
      - What is ordered or on its way
      - Sites and facilities now open
    source: G, para 16d(1)
  situation:
    title: Situation meeting
    spoken: [situation meeting, common operating picture meeting, cop meeting]
    agenda:
      - What is known, from the scene, the maps and the forecast
      - One agreed picture of the incident
      - Likely objectives, to take to the objectives meeting
    source: G, para 16d(2)
  objectives:
    title: Objectives meeting
    spoken: [objectives meeting, objectives]
    agenda:
      - The incident commander's objectives
      - Objectives the center adds to support the scene
      - Is each specific, measurable, an action, realistic and timed?
      - Final wording for the next period (ICS 202)
    source: G, paras 3b and 16d(3); the split into items is this project's reading
  staff:
    title: Command and general staff briefing
    spoken: [command and general staff briefing, staff briefing, staff brief, staff meeting]
    agenda:
      - The agreed objectives (ICS 202)
      - Which section takes which work
      - Who writes each part of the action plan
    source: G, para 16d(4)
  tactics:
    title: Tactics meeting
    spoken: [tactics meeting, tactics, pre-planning meeting]
    agenda:
      - Progress so far, and the next period's objectives
      - Main and fallback ways to meet each objective
      - Resources to assign or order, and how to track them (ICS 215)
      - Communications and medical cover for responders (ICS 205, 206)
      - Hazards of the planned work (ICS 215A)
    source: G, para 16d(5); A, section 4130 (pre-planning meeting)
  planning:
    title: Planning meeting
    spoken: [planning meeting, plans meeting]
    agenda:
      - Objectives and policy questions
      - Situation, weather and resources on hand
      - Main and fallback strategies, and each team's tactics
      - Resources to order, and where they report
      - Support for the plan, including radios, traffic and medical
      - Concerns from safety, finance, public affairs and other agencies
      - Command's approval of the next period's work
    source: A, section 4130 (planning meeting); G, para 16d(6)
  action-plan:
    title: Action plan preparation meeting
    spoken: [action plan meeting, iap prep meeting, iap prep]
    agenda:
      - Deadlines for objectives, organization and assignments (ICS 202 to 204)
      - Deadlines for the communications, medical and traffic plans
      - Deadlines for the map, status summary and safety message
      - Whether air operations or demobilization need a plan
      - Who owes each part, and early warning if it will be late
    source: A, sections 4130 (IAP prep meeting) and 4135
  operations:
    title: Operations briefing
    spoken: [operations briefing, operations brief, ops briefing, ops brief]
    agenda:
      - Objectives, and what has changed in the action plan
      - Work under way and work finished
      - Forecast for weather and seas
      - Assignments for the coming period
      - News on supplies, transport and communications
      - Hazards and precautions
      - Reports from finance, public affairs and other agencies
    source: G, para 16d(7); A, section 4130 (operations brief)
  shift:
    title: Shift briefing
    spoken: [shift briefing, shift brief, shift change briefing, turnover briefing]
    agenda:
      - The action plan and its objectives
      - Progress since the relief was last on watch
      - Work still under way
      - Open problems, and the follow-up each needs
    source: G, para 16d(8); G, annexes A and D (shift change)
