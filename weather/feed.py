"""Finding the warnings in JTWC's RSS feed, whose items each hold a piece of HTML with links."""

import re
from html.parser import HTMLParser
from urllib.parse import urldefrag, urljoin, urlsplit

from defusedxml import ElementTree

# Basin, storm and year, as in wp1726web.txt. Storms 90 to 99 are disturbances, whose text is a formation alert.
WARNING_FILE = re.compile(r"/[a-z]{2}[0-8]\d{3}web\.txt$", re.ASCII | re.IGNORECASE)
ALERT_LABEL = re.compile(r"TCFA|formation\s+alert", re.IGNORECASE)
USUAL_PORTS = {"http": 80, "https": 443}


class _Links(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[str, list[str]]] = []
        self._label: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "a" and (address := dict(attrs).get("href")):
            self._label = []
            self.found.append((address.strip(), self._label))

    def handle_endtag(self, tag: str) -> None:
        if tag == "a":
            self._label = []

    def handle_data(self, data: str) -> None:
        self._label.append(data)


def warning_links(rss: bytes, feed_url: str) -> list[str]:
    """Each warning text on the feed's own scheme, host and port, once, in the feed's order."""
    return list(dict.fromkeys(filter(None, (_own_warning(each, feed_url) for each in _addresses(rss)))))


def warnings_elsewhere(rss: bytes, feed_url: str) -> list[str]:
    """The file names of the warnings that the feed offers only at addresses that are not followed."""
    own = {file_name(link) for link in warning_links(rss, feed_url)}
    named = (file_name(each) for each in _addresses(rss))
    return list(dict.fromkeys(name for name in named if WARNING_FILE.search(f"/{name}") and name not in own))


def file_name(address: str) -> str:
    return re.split("[?#]", address)[0].rpartition("/")[2].lower()


def _addresses(rss: bytes) -> list[str]:
    try:
        root = ElementTree.fromstring(rss.lstrip(b" \t\r\n"))
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise ValueError(f"that is not an RSS feed: {error}") from error
    if root.tag != "rss" or root.find("channel") is None:
        raise ValueError("that is not an RSS feed: it has no channel")
    links: list[str] = []
    for description in root.iterfind("channel/item/description"):
        page = _Links()
        try:
            page.feed(description.text or "")
            page.close()
        except AssertionError as error:  # how html.parser refuses a broken declaration
            raise ValueError(f"an item in the feed cannot be read: {error}") from error
        links += [address for address, label in page.found if not ALERT_LABEL.search("".join(label))]
    return links


def _own_warning(address: str, feed_url: str) -> str | None:
    # HTTP clients disagree about the host of an address that holds these.
    if re.search(r"[^!-~]|[\\@]", address):
        return None
    try:
        link = urldefrag(urljoin(feed_url, address)).url
        return link if _origin(link) == _origin(feed_url) and WARNING_FILE.search(urlsplit(link).path) else None
    except ValueError:
        return None


def _origin(url: str) -> tuple[str, str | None, int | None]:
    parts = urlsplit(url)
    return parts.scheme, parts.hostname, USUAL_PORTS.get(parts.scheme) if parts.port is None else parts.port
