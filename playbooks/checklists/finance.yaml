name: finance
title: Finance and administration section chief
source: A garrison's emergency operations center procedures, cited as G
kind: position
spoken: [admin, finance chief, admin chief, finance section chief, finance and administration]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Report to the center and sign in
    offices: [Finance]
    source: G, annex E, activation
  - id: "1.2"
    phase: activation
    text: Open your position log and read the boards and the main log
    guidance: >-
      Sign in to your computer and email. Look over the picture, significant events, casualties, tasks and
      open questions.
    offices: [Finance]
    source: G, para 12; the phase is this project's reading
  - id: "1.3"
    phase: activation
    text: Get out your position's procedures and read them
    offices: [Finance]
    source: G, para 12; the phase is this project's reading
  - id: "1.4"
    phase: activation
    text: Set up the section with staff, equipment and supplies
    guidance: Have enough people to run around the clock if needed.
    offices: [Finance]
    source: G, annex E, activation
  - id: "1.5"
    phase: activation
    text: Agree with Logistics how much its supply unit may spend
    guidance: >-
      Go over the financial and administrative support it needs. Bring in the regional finance office if
      necessary.
    offices: [Finance]
    source: G, annex E, activation
  - id: "1.6"
    phase: activation
    text: Find out which spending rules and limits apply to this incident
    offices: [Finance]
    source: G, annex E, activation
  - id: "1.7"
    phase: activation
    text: Set your section's objectives for the first operational period
    offices: [Finance]
    source: G, annex E, activation
  - id: "1.8"
    phase: activation
    text: Get a contact in every unit for accounting for personnel
    guidance: Agree with tenant commands how information will pass.
    offices: [Finance]
    source: G, annex E, activation
  - id: "1.9"
    phase: activation
    text: Check that units can use the personnel accountability system
    guidance: Resolve conflicting records when the data is available.
    offices: [Finance]
    source: G, annex E, activation
  - id: "2.1"
    phase: period
    text: Attend the objectives and planning meetings and the staff briefing
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.2"
    phase: period
    text: Check that each of your staff keeps a position log
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.3"
    phase: period
    text: Watch for an order to account for personnel, and pass it to every unit
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.4"
    phase: period
    text: Account for everyone on the roster and report to the commander
    guidance: >-
      Add anyone the roster omits, enter the results and check they are complete. Give Human Resources the
      names of those not found. If the system is down, count from the roster and report to the region by hand.
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.5"
    phase: period
    text: Set up a flow of information with the shelters
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.6"
    phase: period
    text: List all people and equipment that must be paid for
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.7"
    phase: period
    text: Keep records of labor, equipment and supplies to support claims
    guidance: >-
      Show places, hours and rates, including contractors and volunteers, and all purchases and rentals. Send
      recovery records to higher headquarters on the proper forms.
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.8"
    phase: period
    text: Brief the commander and chiefs on spending and money problems
    guidance: Advise the commander on civilian overtime and administrative leave too.
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.9"
    phase: period
    text: Keep purchase orders moving with Logistics and contracting
    guidance: Check that every document committing funds is complete and correct.
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.10"
    phase: period
    text: Find out whether rentals, contracts or temporary staff are needed
    guidance: Ask command, the chiefs and Human Resources about temporary staff.
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.11"
    phase: period
    text: Keep track of orders, contracts, and actual or likely claims
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.12"
    phase: period
    text: Have Operations or Safety tell you at once of any injury or death
    guidance: >-
      Track accidents and their investigations. Check that the right protective gear and training were in
      place and that statements are complete. Keep copies of medical and hazardous materials debriefings.
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.13"
    phase: period
    text: Arrange help for families with claims for damaged property
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.14"
    phase: period
    text: Apply headquarters' rules on allowances for displaced people
    guidance: These are the daily and temporary lodging allowances.
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.15"
    phase: period
    text: Check that all volunteers are registered
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.16"
    phase: period
    text: Give other sections the administrative help they need
    offices: [Finance]
    source: G, annex E, operational period
  - id: "2.17"
    phase: period
    text: Brief your relief on work in hand and anything unusual
    offices: [Finance]
    source: G, annex E, operational period
  - id: "3.1"
    phase: demobilization
    text: Confirm that costs are recorded and aid claims filed
    guidance: Check with Operations, Logistics, the supply unit leader and the legal officer.
    offices: [Finance]
    source: G, annex E, demobilization
  - id: "3.2"
    phase: demobilization
    text: Arrange the release of your section's staff
    offices: [Finance]
    source: G, annex E, demobilization
  - id: "3.3"
    phase: demobilization
    text: Hand all forms and reports to the documentation unit
    offices: [Finance]
    source: G, annex E, demobilization
  - id: "3.4"
    phase: demobilization
    text: Close your position and its log when the commander releases you
    offices: [Finance]
    source: G, annex E, demobilization
