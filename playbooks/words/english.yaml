# What the reader knows of English. A phrase may be of several kinds, and the longest phrase wins.
# Case, hyphens, slashes and apostrophes make no difference. docs/reading.md says how to add to it.
words:
  # Manners: they change nothing.
  courtesy: >
    sir, sirs, ma'am, maam, gents, gentlemen, ladies and gentlemen, alcon, good morning, good afternoon, good evening,
    hello, hi, hey, please, pls, plz, thanks, thanks all, thank you, thx, tks, fyi, fysa, be advised, how copy, rah, oorah,
    yut, nothing follows, nothing further, end of report, that is all, break break
  # A courtesy only where it stands alone, since "power out" is not.
  proword: over, out, break, copy, roger, wilco
  # What follows one of these is a signature.
  sign_off: >
    v/r, vr, r/s, s/f, respectfully, very respectfully, respectfully submitted, semper fi, semper fidelis, regards,
    best regards, sincerely, sent from my
  rank: >
    pvt, pfc, lcpl, cpl, sgt, ssgt, gysgt, gunny, msgt, 1stsgt, 1st sgt, mgysgt, sgtmaj, wo, cwo, cwo2, cwo3, cwo4, 2ndlt,
    2nd lt, 1stlt, 1st lt, lt, capt, maj, ltcol, col, hn, hm1, hm2, hm3, hmc, po1, po2, po3, cpo, ens, ltjg, lcdr, cdr, spc, a1c,
    sra, tsgt, mr, mrs, ms, dr, corporal, lance corporal, sergeant, staff sergeant, lieutenant, captain
  apology: >
    oops, whoops, sorry, my bad, my mistake, disregard, typo, wrong room, wrong chat, wrong one, wrong button, belay that, belay my last,
    forgot to send, forgot to report, late entry, late report, sorry for late, sorry for the delay
  # With one of these, the one time in a report is what it is as of.
  late: forgot to send, forgot to report, late entry, late report
  yes: yes, y, yep, yeah, yup, affirm, affirmative, correct, that's correct, that's right, confirm, confirmed, aye
  no: no, n, nope, negative, wrong, neither
  greeting: hello, hi, hey, good morning, good afternoon, good evening
  # As a reply, these acknowledge a post and say no more.
  seen: seen, roger, rgr, roger that, copy, copy all, copy that, wilco, noted, got it, acknowledged, received, understood, on it, working on it, will do, tracking
  # After a command's name, one of these makes it the subject of a sentence: "log is getting long".
  linking: is, isn't, isnt, was, wasn't, has, hasn't, does, doesn't, looks, seems, keeps, sounds, should, would, could, me, you
  # Words that carry no figure and change none.
  filler: >
    the, is, are, was, were, has, have, had, been, be, we, we're, we've, i, our, my, us, it, its, it's, that, this, this is, there,
    there's, here, now, currently, current, at this time, att, as of now, right now, so far, to date, to report, report, reports,
    reporting, reported, known, new, confirmed, observed, seen, noted, found, sustained, any, status, count, got, per, iaw,
    effective immediately, immediately, officially, for now, on our end, our end, on our side, our side, aboard, on base, on camp, on board, on hand, number
  x: x
  pronoun: he, she, him, his, her
  article: a, an
  and: and, also, plus, &
  or: or, to, thru, through
  of: of, out of
  all: all, everyone, everybody, all hands, all stations, all others, the rest, everyone else, everything
  for: for, on behalf of, obo, relay for, relaying for
  # Beside a unit's name at the start of a report, these say that it is that unit's.
  relayed: >
    from, per, relay, relayed, relaying, called, called in, phoned, phoned in, radioed, radioed in, passes, reports, reporting, by phone,
    via phone, by radio, via radio, by lmr, via lmr, by runner, over the phone, over the radio, says, said, advises, states, according to, word from
  on_watch: duty, watch, ood, sdo, dnco, coc, eoc, s3, s4

  # Negatives.
  none: >
    none, nil, nothing, nada, nstr, ntr, nsr, n/a, na, not applicable, nothing significant, negative report, negat, neg, negative,
    no one, nobody, no issues, no issue, no problems, no problem, all good, all ok, all okay, all fine, all secure, all safe, zilch
  negative: no, zero, without, w/o
  not: >
    not, never, cannot, can't, cant, won't, isn't, isnt, aren't, wasn't, weren't, hasn't, haven't, didn't, don't, doesn't, couldn't,
    unable, not yet, arent, wont, werent, hasnt, havent, didnt, dont, doesnt, couldnt, no longer, vice, instead of, rather than
  # What there may be none of, beyond the kinds below.
  subject: issue, issues, problem, problems, equipment, gear, sigact, sigacts, events, incidents, activity, change, changes, losses, discrepancies, exceptions
  yet: yet, as yet, thus far
  degree: >
    minor, major, serious, seriously, significant, critical, critically, severe, severely, badly, slightly, visible, structural, apparent,
    urgent, priority, routine
  all_well: >
    all good, all ok, all okay, all fine, all secure, all safe, looks good, look good, looks fine, good to go, all clear, no issues, normal,
    no discrepancies, no exceptions, no problems, all up, fully operational, fmc
  unharmed: ok, okay, fine, good, intact, undamaged, secure, dry
  # Words that may change what stands beside them.
  except: except, except for, but, but not, minus, less, excluding, other than, apart from, besides, however, exception
  hedge: >
    about, approx, approximately, around, roughly, maybe, possibly, possible, probably, perhaps, at least, up to, more than,
    between, unconfirmed, suspected, i think, or so, or more, ish, ~
  unknown: >
    unknown, unk, tbd, tba, not known, not sure, unsure, no word, no idea, no clue, dunno, idk, don't know, dont know, still checking,
    checking, still counting, standby, stand by, wait one, wait out, hang on, hold on, one sec, let me check, looking into it
  partly: >
    halfway, kinda, sort of, only, barely, ran out, partly, partial, partially, half, mostly, most, almost, nearly, in progress, in work, working, started, starting, waiting, awaiting,
    pending, still, remaining, some, incomplete, ongoing, intermittent
  future: >
    will, we'll, i'll, going to, gonna, expect, expects, expected, expecting, anticipate, anticipated, plan, planning, planned, should,
    would, could, might, may, must, need, needs, soon, shortly, later, tomorrow, tonight, eta, ecd, if, when, once, until, unless,
    in case, likely, forecast, hope, hopefully, trying, try, prepare, standby for, about to
  # A message that starts with one of these asks or orders.
  opener: is, are, has, have, do, can, any, status, please, go, tell, call
  question: what, who, whom, why, how, where, which, does, do you, did, can you, can we, is there, are there, any word, anyone, anybody
  # Talk about someone else, some other time, or what others should do.
  hearsay: >
    heard that, i heard, i hear, heard somebody, heard someone, hearing, rumor, rumour, apparently, says, said, saying, told, word is, news, last year, last time, last storm,
    last typhoon, last season, last week, last month, back in, usually, always, remember, reminder, make sure, ensure, send, let me know,
    you, your, sending, example, e.g, for example, such as, type, means, glad, lol, haha, joke, kidding, drill, scenario, pretend
  more: up by, went up, increase, increased, another, additional, additionally, more, extra, add, adding, added, plus, also, further, on top, +
  less: down by, went down, reduce, reduced, less, minus, subtract, take off
  retraction: >
    i mean, i meant, make that, correction, corr, oops, sorry, no wait, wait, scratch that, wrong, that's wrong, thats wrong, actually,
    rather, recount, disregard, typo, should be, my bad
  real: real, real world, for real, not a drill, no drill, not an exercise, this is not a drill
  # An amount beside one of these is not what the repair will cost.
  sunk: paid, saved, spent, bought, budget, budgeted, insured, insurance, purchased, originally, new price
  # Work that is finished.
  finished: up, in place, put away, shut, tied down, stowed, in, clear, secure, sent, told, ok
  hazard: tree, pole, power line, power lines, wire, wires, debris, landslide, mudslide, sinkhole
  # These hurt someone only with a part of the body, or "was".
  mishap: cut, broke, broken, hit, fell, struck, slipped, twisted, shocked, burned, burn, crushed, pinned, trapped
  ordinal: first, second, third
  correction: correction, corrected, revised, actually, now, instead, should be, changed, updated
  each: each, ea, apiece, a piece, per, per unit
  total: total, totals, in all, in total, overall, altogether, combined, grand total
  including: including, incl, includes, include, included, inclusive of, of which, of whom, of them
  below: tenants, all tenants, tenant units, all units, subordinates, subordinate units, units below, camp wide, campwide
  # A place or a unit named after one of these is named in passing.
  place: in, at, on, to, from, near, by, with, inside, onto, into, behind, beside, next to, outside, across from, between, toward, via, location
  passing: >
    from, to, near, by, behind, beside, next to, across from, between, toward, opposite, adjacent to, in front of, north of, south of,
    east of, west of, same as, like

  # What brings in a time.
  at: at, @, as of, a/o, asof, effective, eff, effective at, as at, time
  due: by, due, due by, nlt, no later than, not later than, within, within the next, in the next, suspense
  since: before, since, from, until, till, eta, around, about, after

  # People.
  person: >
    marine, sailor, soldier, airman, civilian, contractor, dependent, child, kid, spouse, man, woman, male, female, person, individual,
    member, servicemember, service member, sm, snm, officer, nco, snco, corpsman, employee, worker, wife, husband, son, daughter, baby, guard, driver, local national,
    someone, somebody, guy, patient, casualty
  people: >
    marines, sailors, soldiers, airmen, civilians, civ, civs, contractors, ctr, ctrs, dependents, dependants, deps, children, kids, spouses,
    men, women, males, females, people, persons, personnel, pers, pax, ppl, individuals, members, servicemembers, service members, officers,
    enlisted, enl, ncos, sncos, corpsmen, employees, workers, guards, staff, mlc, mlcs, iha, ihas, gs, naf, military, mil, usmc, usn, navy,
    active duty, local nationals, family members, residents, students, patients, evacuees, troops, souls, lcpls, cpls, sgts, adults,
    casualties, guys, others
  # Groups of which no person is in two, so that their counts may be added.
  category: >
    officer, officers, enlisted, enl, civilian, civilians, civ, civs, contractor, contractors, ctr, ctrs, dependent, dependents, dependants,
    deps, mlc, mlcs, iha, ihas, gs, naf, family members, local nationals
  # The same, except that officers and enlisted are among them.
  service: marine, marines, sailor, sailors, soldier, soldiers, airman, airmen, military, mil, usmc, usn, navy, active duty
  grade: officer, officers, enlisted, enl
  several: several, multiple, many, few, a few, numerous, some, both, couple, a couple, mass, mascal, dozens, group, crew, they, them
  # Someone named after one of these is not the casualty.
  contact: poc, contact, per, escort, escorted, driver, duty, ood, nok
  unnamed: no name, no name yet, name unknown, unknown name, no id, unidentified
  # A number before one of these is part of a unit's name.
  formation: mlg, maw, mef, meb, meu, mardiv, div, bn, battalion, regt, regiment, recon, lar, med bn, plt, platoon, mlr, clr
  # A number beside one of these counts or names something else.
  thing: >
    year, years, yr, yrs, y/o, yo, year old, years old, age, aged, ft, feet, foot, inch, inches, meter, meters, metres, cm, mm, sq, sqft, sf,
    ton, tons, lb, lbs, kg, gal, gallon, gallons, kw, kva, v, volt, block, degree, degrees, finger, fingers, toe, toes, rib, ribs, tooth,
    teeth, stitches, bones, vehicle, vehicles, truck, trucks, car, cars, bus, buses, van, vans, trailers, hmmwv, hmmwvs, jltv, jltvs, pets, dogs,
    cats, cots, pallets, generators, families, rooms, trees, times, steps
  label: >
    gs, gauge, room, rm, gate, floor, deck, route, rt, hwy, highway, channel, ch, zone, lot, pier, bay, ext, dsn, edipi, id, serial, sn,
    age, aged, cell, work order, ticket

  # Head counts.
  head_count: accountability, acct, par, perstat, muster, headcount, head count, roll call
  present: accounted, accounted for, acct for, acctd, present, mustered, located, safe, contacted, reached, on hand, on deck, up
  assigned: assigned, asgn, strength, on roster, on the roster, on the books
  away: >
    leave, on leave, tad, tdy, liberty, deployed, off island, off base, on duty, siq, hospital, hospitalized, school, at home, home, barracks,
    quarters, sheltering, sheltered, shelter, detached, attached, brig, field

  # Casualties.
  casualty: casualty, casualties, cas, injuries, injury
  dead: dead, deceased, killed, kia, died, death, deaths, fatal, fatality, fatalities, doa, drowned
  injured: man down, marine down, injured, inj, wounded, wia, hurt, injuries, injury
  missing: >
    missing, mia, unaccounted, unaccounted for, not accounted for, not accounted, unacct, unacctd, ua, uncontacted, not checked in, haven't checked in, havent checked in, not confirmed, unreachable, can't reach, cant reach, cannot reach, unable to reach, can't find, no contact,
    no contact with, not reached, not located, not found, outstanding, short, absent, dustwun, swept away
  # An injury, or how bad it is.
  harm: >
    cut, cuts, laceration, lacerations, lacerated, gash, broken, broke, fracture, fractured, sprain, sprained, twisted, concussion, burn, burns,
    burned, bleeding, bruised, bruises, unconscious, dislocated, electrocuted, shocked, crushed, struck, hit, fell, slipped, trapped, pinned,
    heat stroke, serious, seriously, critical, critically, minor, severe, severely, badly, slightly, urgent, priority, routine, wound, wounds
  care: taken, transported, treated, medevac, medevaced, casevac, admitted, stable, released, ambulance, hospitalized, rtd, sent, en route, er, bas
  ambulance: medevac, medevaced, casevac, ambulance, hospitalized
  body: arm, arms, leg, legs, hand, hands, head, ankle, wrist, knee, shoulder, eye, neck, chest, face, hip, elbow, thumb, forehead, nose
  found: found, located, recovered, accounted for, turned up, returned

  # Damage.
  # A report leaves these words out, and keeps the number.
  building: bldg, bldgs, bld, blds, blg, bdlg, blgd, bldng, building, buildings
  structure: >
    hangar, hangars, hanger, beq, beqs, boq, barracks, bks, warehouse, whse, tower, facility, quarters, qtrs, armory, gym, chapel, clinic,
    chow hall, mess hall, shop, shed
  damage: damage, damages, dmg, damaged
  broken: >
    damaged, broken, broke, leak, leaks, leaking, flooded, flooding, collapsed, destroyed, blown, blew, torn, tore, ripped, shattered, cracked,
    smashed, bent, caved, fell, fallen, toppled, dented, lost, gone, down, missing, water intrusion
  part: roof, window, windows, door, doors, fence, wall, walls, ceiling, gutter, gutters, siding, shingles, awning, shutter, shutters, glass
  cost: cost, costs, est, estimate, estimated, ecod, worth, price, repair, quote
  dollars: $, us$, usd, dollar, dollars, bucks
  yen: ¥, jpy, yen

  # Outages and roads.
  utility: >
    power, electricity, electric, electrical, water, internet, network, nipr, sipr, phones, phone lines, comms, sewer, gas, lights, a/c, ac, hvac,
    signal, wifi, connectivity, dial tone, hot water, running water, pressure, service
  outage: outage, outages, blackout
  down: out, down, off, lost, dead, failed
  road: access, road, roads, rd, street, route, highway, hwy, bridge, msr, intersection, lane, lanes
  blocked: blocking, blocked, block, closed, impassable, obstructed, washed out, closure, closures, obstructions, blockage, blockages
  restored: >
    no longer, restored, back on, back up, is back, came back, come back, back to normal, all normal, back online, is on, is up, clear, cleared, reopened, is open, open again, now open, are open,
    passable, fixed, repaired, resolved, removed

  # Evacuation.
  evacuated: evacuated, evacuation, evacuations, evac, evaced, evac'd
  staying: in place, staying, stayed, remain, remaining, refused
  aircraft: aircraft, acft, a/c, plane, planes, jet, jets, helicopter, helicopters, helo, helos, osprey, ospreys, birds, tails
  # The letters of a type, as in MV-22.
  aircraft_type: mv, cv, v, ch, uh, ah, mh, hh, kc, c, uc, f, fa, av, p, e, mq
  ships: ship, ships, vessel, vessels, boat, boats, lcac, lcacs, lcu, lcus

  # Wind.
  wind: wind, winds
  sustained: sustained, sust, steady, average, avg, mean
  gusts: g, gust, gusts, gusting, gusted, gusting to, gusts to, gusts of, gusts up to, gusting up to
  crosswind: crosswind, crosswinds, cross wind, xwind
  peak: peak, max, maximum
  knots: kt, kts, knot, knots, kn
  mph: mph, miles per hour
  kmh: km/h, kmh, kph
  metres_a_second: m/s, mps
  compass: n, s, e, w, ne, nw, se, sw, nne, ene, ese, sse, ssw, wsw, wnw, nnw, north, south, east, west, northeast, northwest, southeast, southwest

  # Readiness, levels and measures.
  ready: ready, good to go, gtg, g2g, green, all set
  not_ready: not ready, not yet ready, notready, unready, no go, red, not good to go
  readiness: readiness
  held_up: blocked, can't do, cant do, cannot do, unable to do, unable to complete, can't complete, cant complete, stuck on
  done: done, knocked out, complete, completed, finished, accomplished, good to go, all set
  attained: attained, attain, attains, attainment, achieved, set for, ready for, met
  set: set, in effect, declared, is now, now in, moved to
  withdraw: undo, undone, untick, delete, retract, revert, oops, scratch, disregard, scratch that, cancel that, strike that, ignore that, never mind, nevermind, nvm, false alarm
  last: last, that, it, this, previous, entry, my last, latest

  # The radio.
  radio: lmr, radio, radios, radio check, comm check, comms check, check, net, station, stations, primary, alternate, alt, read you, reads, have you, has you, reads you, hear you, got you
  heard: good copy, solid copy, ok, okay, up, good, sat, roger, copy, heard, pass, passed, complete, completed, done, all good, good to go, clear, answered, green, works
  # These say so with no other word.
  readable: >
    lima charlie, l/c, lc, loud and clear, loud & clear, loud n clear, loud clear, 5x5, 5 x 5, 5 by 5, five by five, 5by5, 4x5, 4x4, weak but readable, readable,
    good and readable, weak readable, broken but readable
  unheard: >
    fail, failed, fails, failure, down, no joy, nothing heard, not heard, nothing from, no word from, no answer, no response, no contact, no comms, no good, no go,
    negative, negative contact, unreadable, unsat, inop, dead, bad, silent

units:
  hospital: USNH, USNHO, naval hospital
