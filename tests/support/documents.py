"""Making a document, and reading its text back."""

import io
import zipfile

from pypdf import PdfReader

from bot.jobs.export import exporter
from config.site import load_site
from watch.facts.paperwork import Selection


def made(config, form, restricted=False, **selection):
    out = io.BytesIO()
    with exporter(load_site(config)) as writer:
        writer.write(form, Selection(**selection), restricted, out)
    return out.getvalue()


def pages(data):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


def words(data):
    """All the text in a document of any format."""
    if data.startswith(b"%PDF"):
        return " ".join(pages(data))
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as zipped:
            return " ".join(words(zipped.read(name)) for name in zipped.namelist())
    return data.decode(errors="replace")
