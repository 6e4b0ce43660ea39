"""A storm with something of everything in it, for the documents."""

import io

from PIL import Image

from storage.files import Files
from watch.facts.chat import Deletion, File

LONG = "屋根から雨漏りしています。<b>Ceiling</b> & walls are wet. " * 35 + "LASTWORD"

STORM = f"""
    beoc> /tccor 4
    beoc> /storm name Khanun
    1500 beoc> /tccor 3
    1620 clb-4> /attain
    1700 mwhs-1> /attain
    1730 7th-comm> /attain
    1830 foster> /attain
    1900 hansen> /attain
    1930 beoc> /attain
    0600 beoc> /tccor 2
    0605 beoc> /lmr ok foster hansen
    0700 7th-comm> /blocked 2.11 no driver for the truck
    0900 7th-comm> /done 2.11\\n/attain
    0930 clb-4> /attain
    1000 foster> /staged all\\n/attain except MWHS-1 is off island
    1100 foster> /report evacuation 40 people 12 aircraft
    1430 beoc> /tccor 1
    1435 foster> /lmr ok\\n/watch take watch officer\\n/log generator tested
    1500 clb-4> /report accountability 412/415
    1700 7th-comm> /report accountability 88/90
    1805 beoc> /lmr fail hansen antenna down
    2000 beoc> /tccor 1C\\n/report wind 38G50
    2300 beoc> /tccor 1E\\n/report wind 52G68
    0100 beoc> /report wind 74G96
    0110 clb-4> /report damage bldg 494 roof leaking $12k
    0120 7th-comm> /report damage bldg 2200 {LONG} ¥300,000
    0130 clb-4> /report damage bldg 9 wrong building $999k
    0131 clb-4> /undo typed in error
    0140 mwhs-1> /report equipment =HYPERLINK("x") truck 🌀
    0200 clb-4 in dm> /report casualty Testperson, broken arm
    0230 foster> /sigact Gate 3 flooded
    0400 beoc> /tccor 1R\\n/report wind 45G60
    0500 beoc> /tccor 1E
    0700 beoc> /tccor 1R
    0800 foster> /report readiness ready\\n/log at 0740 roads walked
    1000 beoc> /tccor SW
    1600 beoc> /tccor AC
    1700 foster> /lesson Order sandbags at TCCOR 4. 土嚢が足りない。
"""


async def play_storm(chat):
    await chat.play(STORM)
    photo = io.BytesIO()
    Image.linear_gradient("L").save(photo, "PNG")
    file = File(name="roof.png", sha256=Files(chat.folder).keep(photo.getvalue()))
    await chat.say("clb-4", "/update D-1 from above", file=file)
    room, talk = chat.message("clb-4", "<script>document.title = 'owned'</script> first wording")
    await chat.hear((room, talk), chat.message("clb-4", "second wording", edits=talk.event_id))
    await chat.hear(
        (room, Deletion(event_id="$gone", sender=talk.sender, room=room, sent=talk.sent, deletes=talk.event_id))
    )
    await chat.play("""
        beoc> /exercise start
        beoc> /tccor 1
        clb-4> /report damage bldg 777 PRETEND $5m
        beoc> /exercise end
    """)
