"""A measure that has fallen due reads as it did then."""

from watch.duties import measures


async def test_a_changed_playbook_does_not_rewrite_what_is_open(chat):
    await chat.play("beoc> /tccor 2")
    first, second = [each for each in chat.site.measures["foster"] if each.level == "2"][:2]
    folder = chat.config.parent / "playbooks"
    folder.mkdir()
    (folder / "foster-typhoon.yaml").write_text(
        f"amends: foster-typhoon\nremove: ['{second.id}']\n"
        f"measures:\n  - {{id: '{first.id}', text: Chain the boats, guidance: Use two chains}}\n"
    )
    await chat.play(f"""
        beoc> /reload
        foster> /measure {first.id}
          foster: {first.text} ... next falls due it will read: Chain the boats ... Open: Camp Foster
          foster lacks: two chains
        foster> /measure {second.id}
          foster: {second.text} ... has dropped it ... Open: Camp Foster
    """)
    before = [each.measure.id for each in measures.checklist(chat.engine.view(), "foster")]
    answer = await chat.say("foster", f"/next after {before[before.index(first.id) - 1]}")
    assert first.text in answer and "two chains" not in answer
