import codecs

import pytest

from config.site import load_site
from playbooks.files import BadFile
from tests.support.sites import settings_text

GOOD = settings_text()


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"Asia/Tokyo"', '"Asia/Naha"', "timezone: Asia/Naha is not a time zone"),
        ('timezone = "Asia/Tokyo"', "", "timezone: is required"),
        ('kind = "camp"', 'kind = "base"', r"units\[foster\].kind"),
        ('parent = "foster"', 'parent = "fostr"', r"units\[clb-4\].parent: there is no unit with the id fostr"),
        ('parent = "beoc"\n', "", "exactly one unit must have no parent; found beoc, foster"),
        ('parent = "beoc"', 'parent = "clb-4"', "each other's parents"),
        ('id = "mwhs-1"', 'id = "CLB4"', "reads the same"),
        ("watch =", "wacth =", r"units\[beoc\].wacth: is not a known key"),
        ('"@beoc:localhost"', '"beoc"', "not a full user id"),
        ('room = "#beoc:localhost"', "", "the top unit needs a room"),
        ('"foster-typhoon"', '"fostr"', r"units\[foster\].playbook: there is no fostr .* foster-typhoon"),
        ("[matrix]", '[matrix]\npassword = "hunter2"', "secrets do not go in this file"),
        ("[matrix]", "[matrix", "not valid TOML.*line 2"),
        ('"Asia/Tokyo"', "“Asia/Tokyo”", "Curly quotes"),
        ("[matrix]", '[rules.net]\ntimes = ["2500"]\n[matrix]', r"\[rules\]: net.times\[1\]: must be a time of day"),
        ("[matrix]", '[rules.working_time]\nholidays = "Mars"\n[matrix]', "Mars is not a country code"),
        ("[matrix]", "x = " + "[" * 5000 + "\n[matrix]", "nested deeper than the limit of 20"),
        ("[matrix]", "#" * 3_000_000, "larger than the limit"),
    ],
    ids=range(18),
)
def test_a_bad_file_is_named_with_its_key_and_cause(tmp_path, old, new, cause):
    path = tmp_path / "settings.toml"
    path.write_text(GOOD.replace(old, new, 1))
    with pytest.raises(BadFile, match=f"settings.toml: .*{cause}") as error:
        load_site(path)
    assert "hunter2" not in str(error.value)


@pytest.mark.parametrize(
    ("name", "encoding", "mark"),
    [
        ("キャンプ・フォスター", "utf-8", codecs.BOM_UTF8),
        ("キャンプ・フォスター", "utf-16-le", codecs.BOM_UTF16_LE),
        ("キャンプ・フォスター", "utf-16-be", codecs.BOM_UTF16_BE),
        ("普天間基地", "cp932", b""),
        ("Foster’s Café", "cp1252", b""),
        ("Commander’s cell", "cp1252", b""),
    ],
)
def test_a_file_opens_however_notepad_saved_it(tmp_path, name, encoding, mark):
    path = tmp_path / "settings.toml"
    path.write_bytes(mark + GOOD.replace("Camp Foster", name).replace("\n", "\r\n").encode(encoding))
    site = load_site(path)
    assert (site.roster.name("foster"), site.settings.data_dir) == (name, tmp_path / "data")


@pytest.mark.parametrize(
    "name", ["Dölü Ää".encode() + b"\xff", "Лагерь".encode("cp1251"), "캠프 험프리스".encode("cp949")]
)
def test_what_cannot_be_read_surely_is_refused_and_not_garbled(tmp_path, name):
    (tmp_path / "settings.toml").write_bytes(GOOD.encode().replace(b"Camp Foster", name))
    with pytest.raises(BadFile, match=r"line \d+: not readable as text. Save the file as UTF-8"):
        load_site(tmp_path / "settings.toml")
