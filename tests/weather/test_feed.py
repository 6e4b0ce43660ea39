import pytest

from weather.feed import warning_links

FEED = "https://feed.example/rss/jtwc.rss"


def links(*addresses, label="TC Warning Text"):
    page = "".join(f"<a href='{address}'>{label}</a>" for address in addresses)
    rss = f"<rss><channel><item><description><![CDATA[{page}]]></description></item></channel></rss>"
    return warning_links(rss.encode(), FEED)


def test_own_links_are_resolved_and_listed_once():
    assert links("../wp4926web.txt", "/wp4926web.txt#top", "https://feed.example:443/sh4826web.txt") == [
        "https://feed.example/wp4926web.txt",
        "https://feed.example:443/sh4826web.txt",
    ]


@pytest.mark.parametrize(
    "origin",
    [
        "http://feed.example",
        "https://feed.example:8443",
        "https://feed.example:port",
        "//other.example",
        "https://feed.example.other.example",
        "https://other.example\\@feed.example",
        "https://[",
        "file://",
    ],
)
def test_other_origins_are_left_out(origin):
    assert links(f"{origin}/wp4926web.txt") == []


def test_other_products_are_left_out():
    assert links("wp9726web.txt", "abpwweb.txt", "wp4926prog.txt", "wp4926fix.txt", "wp4926.gif") == []
    assert links("wp4926web.txt", label="<b>TCFA</b> Text") == []


@pytest.mark.parametrize(
    "rss",
    [
        b"",
        b"<html><body>Forbidden</body></html>",
        b"<rss><channel>",
        b'<?xml version="1.0" encoding="none"?><rss/>',
        b'<!DOCTYPE rss [<!ENTITY a "b">]><rss><channel>&a;</channel></rss>',
    ],
)
def test_what_is_not_a_feed_is_refused(rss):
    with pytest.raises(ValueError, match="not an RSS feed"):
        warning_links(rss, FEED)
