name: public-affairs
title: Public affairs officer
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [pao, pio, public affairs, public affairs officer, public information officer]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Learn what happened and how far it reaches, from reliable sources
    offices: [Public Affairs]
    source: G, annex F, activation
  - id: "1.2"
    phase: activation
    text: Get the incident commander's first briefing and pass it to your team
    offices: [Public Affairs]
    source: G, annex F, activation
  - id: "1.3"
    phase: activation
    text: Report to the center and sign in
    offices: [Public Affairs]
    source: G, annex F, activation
  - id: "1.4"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Public Affairs]
    source: G, para 12; the phase is this project's reading
  - id: "1.5"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Public Affairs]
    source: G, para 12; the phase is this project's reading
  - id: "1.6"
    phase: activation
    text: Have your team ready phones, desks and a media area
    guidance: These are for a joint information center. Tell the team that the operations center has opened.
    offices: [Public Affairs]
    source: G, annex F, activation
  - id: "1.7"
    phase: activation
    text: Tell your team to open the joint information center or stand by
    offices: [Public Affairs]
    source: G, annex F, activation
  - id: "2.1"
    phase: period
    text: Keep your position log, with a copy of every release
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.2"
    phase: period
    text: Keep your list of public affairs contacts current
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.3"
    phase: period
    text: Get the commander's approval before anything goes to the media
    guidance: Ask for guidance on releases first, and plan the flow of releases with the other sections.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.4"
    phase: period
    text: Agree with the situation unit how you will get and verify facts
    guidance: Pick the topics of most public interest, and exchange information with other sections and agencies.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.5"
    phase: period
    text: Tell the public what to do, what to avoid and why
    guidance: >-
      Keep advice prompt and consistent. Cover danger areas, weather, evacuation routes and help for those who
      cannot travel alone, shelters, food and water points, health instructions, hotlines and volunteer
      sign-up. Agree with the region before saying how to ask after relatives.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.6"
    phase: period
    text: Write the text for mass warnings and check what goes out
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.7"
    phase: period
    text: Put notices in languages and formats that everyone can use
    guidance: >-
      Think of people who do not speak English or cannot read, older people, and those with limited hearing,
      sight or mobility.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.8"
    phase: period
    text: Publish the times and places of media briefings, and hold them
    guidance: State the format, prepare handouts, and bring an expert if that helps.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.9"
    phase: period
    text: Give your team the approved releases and background material
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.10"
    phase: period
    text: Keep the media center staffed and its boards current
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.11"
    phase: period
    text: Follow news broadcasts and correct rumors in your next release
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.12"
    phase: period
    text: Tell the commander of unusual requests and serious criticism
    guidance: Suggest how to improve relations with the media.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.13"
    phase: period
    text: Escort media and VIPs, and arrange VIP tours with Liaison
    guidance: Offer tours and photo opportunities only when time and staff allow.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.14"
    phase: period
    text: If you leave the center, have one of your team cover when needed
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "2.15"
    phase: period
    text: Brief your relief in detail on open work and follow-up
    guidance: Add to the action plan anything that belongs there.
    offices: [Public Affairs]
    source: G, annex F, operational period
  - id: "3.1"
    phase: demobilization
    text: Make sure every open task will be dealt with before you close
    offices: [Public Affairs]
    source: G, annex F, demobilization
  - id: "3.2"
    phase: demobilization
    text: Keep both the operations and information centers staffed as needed
    offices: [Public Affairs]
    source: G, annex F, demobilization
  - id: "3.3"
    phase: demobilization
    text: Write the last releases and tell the media whom to call from now on
    offices: [Public Affairs]
    source: G, annex F, demobilization
  - id: "3.4"
    phase: demobilization
    text: Finish all forms and reports
    offices: [Public Affairs]
    source: G, annex F, demobilization
  - id: "3.5"
    phase: demobilization
    text: Collect your team's lessons and write its after-action report
    guidance: Do this before they are released.
    offices: [Public Affairs]
    source: G, annex F, demobilization
  - id: "3.6"
    phase: demobilization
    text: Give Planning your part of the overall after-action report
    offices: [Public Affairs]
    source: G, annex F, demobilization
  - id: "3.7"
    phase: demobilization
    text: Close the joint information center once the commander approves
    guidance: It must be no longer needed, with all its tasks done.
    offices: [Public Affairs]
    source: G, annex F, demobilization
