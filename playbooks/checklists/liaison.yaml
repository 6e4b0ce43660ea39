name: liaison
title: Liaison officer
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [lno, liaison officer, agency liaison]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Report to the center when called, and sign in
    offices: [Liaison]
    source: G, annex G, activation
  - id: "1.2"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Liaison]
    source: G, para 12; the phase is this project's reading
  - id: "1.3"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Liaison]
    source: G, para 12; the phase is this project's reading
  - id: "1.4"
    phase: activation
    text: Get the incident commander's first briefing
    offices: [Liaison]
    source: G, annex G, activation
  - id: "1.5"
    phase: activation
    text: Agree with the chiefs and command staff which agencies to bring in
    guidance: >-
      Consider tenant commands, other services, local government, utilities and volunteer groups. An outside
      agency may also want one of your people in its own center.
    offices: [Liaison]
    source: G, annex G, activation
  - id: "1.6"
    phase: activation
    text: Decide which section, if any, each agency's representative joins
    offices: [Liaison]
    source: G, annex G, activation
  - id: "1.7"
    phase: activation
    text: Find the representatives desks, phones and computer access
    guidance: They may work in the center or elsewhere. Consider whether classified material will be in the room.
    offices: [Liaison]
    source: G, annex G, activation
  - id: "1.8"
    phase: activation
    text: Invite them, arrange gate access and say where to sign in
    offices: [Liaison]
    source: G, annex G, activation
  - id: "2.1"
    phase: period
    text: Check that each arriving representative has signed in
    offices: [Liaison]
    source: G, annex G, operational period
  - id: "2.2"
    phase: period
    text: Show newcomers their desk, who does what, and how to use the systems
    guidance: Cover the floor plan, communications and the center's incident software.
    offices: [Liaison]
    source: G, annex G, operational period
  - id: "2.3"
    phase: period
    text: See that representatives get regular situation reports
    offices: [Liaison]
    source: G, annex G, operational period
  - id: "2.4"
    phase: period
    text: Keep a roster of representatives and circulate it in the center
    guidance: Show each one's assignment and contact details.
    offices: [Liaison]
    source: G, annex G, operational period
  - id: "2.5"
    phase: period
    text: Get the commander's approval to let representatives into the center
    offices: [Liaison]
    source: G, annex G, operational period
  - id: "2.6"
    phase: period
    text: Keep your position log current
    offices: [Liaison]
    source: G, para 12; the phase is this project's reading
  - id: "2.7"
    phase: period
    text: Brief your relief on the plan, progress and open problems
    offices: [Liaison]
    source: G, para 16d(8)
  - id: "3.1"
    phase: demobilization
    text: Make sure every open task will be dealt with before you close
    offices: [Liaison]
    source: G, annex G, demobilization
  - id: "3.2"
    phase: demobilization
    text: Help write the last action plan and situation report
    offices: [Liaison]
    source: G, annex G, demobilization
  - id: "3.3"
    phase: demobilization
    text: Finish all forms and reports
    offices: [Liaison]
    source: G, annex G, demobilization
  - id: "3.4"
    phase: demobilization
    text: Ask the representatives for their lessons learned and requests
    offices: [Liaison]
    source: G, annex G, demobilization
  - id: "3.5"
    phase: demobilization
    text: Give Planning your part of the after-action report
    offices: [Liaison]
    source: G, annex G, demobilization
