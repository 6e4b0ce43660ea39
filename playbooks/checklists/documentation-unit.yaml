name: documentation-unit
title: Documentation unit leader
source: An area contingency plan's planning section, cited as A
kind: position
spoken: [documentation, documentation unit, documentation unit leader, docl]
phases: [activation, period, demobilization]
opens_at: activation
measures:
  - id: "1.1"
    phase: activation
    text: Sign in at the check-in point
    offices: [Documentation Unit]
    source: A, section 4310
  - id: "1.2"
    phase: activation
    text: Get a briefing from the planning chief
    guidance: >-
      Ask about the size of the incident, its objectives, what the commander expects, who is involved, what is
      happening and any special worries.
    offices: [Documentation Unit]
    source: A, section 4310
  - id: "1.3"
    phase: activation
    text: Start your unit's activity log (ICS 214)
    offices: [Documentation Unit]
    source: A, section 4310
  - id: "1.4"
    phase: activation
    text: Set up a work area, then assign and brief your staff
    offices: [Documentation Unit]
    source: A, section 4310
  - id: "1.5"
    phase: activation
    text: Ask the incident commander and planning chief what records they expect
    offices: [Documentation Unit]
    source: A, section 4315
  - id: "1.6"
    phase: activation
    text: Get command's backing to enter any site or meeting and hold all records
    guidance: No section should decide for itself what is worth keeping.
    offices: [Documentation Unit]
    source: A, section 4315
  - id: "1.7"
    phase: activation
    text: Visit each section and tell it what records you need
    guidance: Learn what each does, and list the regular meetings.
    offices: [Documentation Unit]
    source: A, section 4320; the phase is this project's reading
  - id: "1.8"
    phase: activation
    text: Ask Legal and Finance what records they will need afterward
    guidance: Get a contact for everyone who will use the records, during the response or after it.
    offices: [Documentation Unit]
    source: A, section 4325; the phase is this project's reading
  - id: "1.9"
    phase: activation
    text: Plan how and when to collect each kind of record
    guidance: >-
      Find where records are made, on site and off, including email and messages. Note which keep changing.
      Use runners, or place your staff in busy sections.
    offices: [Documentation Unit]
    source: A, section 4330; the phase is this project's reading
  - id: "1.10"
    phase: activation
    text: Go over your findings and extra duties with the incident commander
    guidance: >-
      Extra duties may include photographs and copying. Ask whether the incident's size means you should
      report to command directly.
    offices: [Documentation Unit]
    source: A, section 4335; the phase is this project's reading
  - id: "2.1"
    phase: period
    text: Collect and file every section's records
    guidance: >-
      Include the signed original of the action plan, incident and situation reports, communication logs and
      injury claims.
    offices: [Documentation Unit]
    source: A, sections 4135 and 4300; the phase is this project's reading
  - id: "2.2"
    phase: period
    text: Copy and send documents for the sections that ask
    offices: [Documentation Unit]
    source: A, section 4300; the phase is this project's reading
  - id: "2.3"
    phase: period
    text: Check each day for work that is leaving no record, or a poor one
    offices: [Documentation Unit]
    source: A, section 4340; the phase is this project's reading
  - id: "2.4"
    phase: period
    text: Fix one-off gaps now; take repeated ones to that section's supervisor
    guidance: Agree a fix that disturbs the work as little as possible.
    offices: [Documentation Unit]
    source: A, section 4340; the phase is this project's reading
  - id: "2.5"
    phase: period
    text: Check that your collection plan still works as things change
    offices: [Documentation Unit]
    source: A, section 4330; the phase is this project's reading
  - id: "2.6"
    phase: period
    text: Agree with Legal one standard reply to public records requests
    guidance: Say what is available now, and promise notice when the archive is complete. Give no other reply.
    offices: [Documentation Unit]
    source: A, section 4345; the phase is this project's reading
  - id: "3.1"
    phase: demobilization
    text: Get record collection written into the demobilization plan
    guidance: Watch which sections are closing or changing, and adjust collection to match.
    offices: [Documentation Unit]
    source: A, sections 4350 and 4355
  - id: "3.2"
    phase: demobilization
    text: Collect each section's files in person as it closes
    guidance: Let nothing be destroyed or go to another unit.
    offices: [Documentation Unit]
    source: A, section 4355
  - id: "3.3"
    phase: demobilization
    text: Give departing staff copies only, and have new records sent on to you
    guidance: Keep collecting from work that continues off site.
    offices: [Documentation Unit]
    source: A, section 4355
  - id: "3.4"
    phase: demobilization
    text: Sort the records by activity and track down what is missing
    guidance: >-
      List who made them. Ask Legal and Finance before chasing gaps. The archive should hold originals. Note
      where any uncollected records are.
    offices: [Documentation Unit]
    source: A, section 4360; the phase is this project's reading
  - id: "3.5"
    phase: demobilization
    text: Check pages and dates, mark each master copy and file it
    guidance: >-
      Give each file a cover sheet with handling rules, label folders and number drawers. Add a memo on any
      error, gap or unclear scope.
    offices: [Documentation Unit]
    source: A, section 4360; the phase is this project's reading
  - id: "3.6"
    phase: demobilization
    text: Index the archive in a database, and keep a printout and a backup
    guidance: >-
      Record date, sender, recipient, subject, keywords, notes, document number and location. Keep a list of
      the keywords used.
    offices: [Documentation Unit]
    source: A, section 4360; the phase is this project's reading
  - id: "3.7"
    phase: demobilization
    text: Write the incident's timeline, citing documents by number
    offices: [Documentation Unit]
    source: A, section 4360; the phase is this project's reading
