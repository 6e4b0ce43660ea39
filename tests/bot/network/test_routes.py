"""Proxies, authorities and client certificates, against real TLS servers."""

from datetime import UTC, datetime, timedelta

import pytest
import trustme
from aiohttp import web
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, Encoding, PrivateFormat, pkcs7, pkcs12
from yarl import URL

from bot.chat import Unreachable
from bot.jobs import connections
from bot.jtwc_feed import feed_route
from bot.matrix.homeserver import free_port
from bot.network.failures import BadSetting
from bot.relays.endpoint import Endpoint
from bot.relays.mail import Mail
from playbooks.files import BadFile
from tests.support.network import CERTIFICATES, PROXY_PASSWORD

FAR, NEAR, OWN = "http://far.example:1", "http://near.example:2", "http://own.example:3"


@pytest.fixture(autouse=True)
def few_authorities(tmp_path, monkeypatch):
    """A system store of one authority, which also loads faster than the real one."""
    system = trustme.CA()
    system.cert_pem.write_to_path(tmp_path / "system.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "system.pem"))
    return system


async def accept(request):
    assert "Proxy-Authorization" not in request.headers
    return web.Response(status=202)


def hook(port, more="", scheme="https"):
    return f'\n[[relays]]\nname = "hq"\nkind = "webhook"\nurl = "{scheme}://127.0.0.1:{port}/in"\n{more}'


async def post(site):
    await Endpoint(site, site.settings.relays[0], 5).post(b"{}", {})


async def doctor(site):
    return "\n".join([str(each) async for each in connections.check_relay(site, site.settings.relays[0], False)])


@pytest.mark.parametrize(
    ("environment", "network", "own", "host", "chosen"),
    [
        ({}, "", "", "a.example", None),
        ({"HTTPS_PROXY": FAR}, "", "", "a.example", FAR),
        ({"http_proxy": FAR}, "", "", "a.example", None),
        ({"all_proxy": "far.example:1"}, "", "", "a.example", FAR),
        ({"https_proxy": FAR}, f'proxy = "{NEAR}"', "", "a.example", NEAR),
        ({"https_proxy": FAR}, "proxy = false", "", "a.example", None),
        ({"https_proxy": FAR}, f'proxy = "{NEAR}"', "proxy = false", "a.example", None),
        ({"no_proxy": "*"}, f'proxy = "{NEAR}"', f'proxy = "{OWN}"', "a.example", OWN),
        ({"https_proxy": FAR, "NO_PROXY": "x, .Base.example"}, "", "", "a.base.example", None),
        ({"https_proxy": FAR, "no_proxy": "base.example"}, "", "", "airbase.example", FAR),
        ({"no_proxy": "a.example:443"}, f'proxy = "{NEAR}"', "", "a.example", None),
        ({"no_proxy": "a.example:80"}, f'proxy = "{NEAR}"', "", "a.example", NEAR),
        ({"https_proxy": FAR}, 'no_proxy = ["*.example"]', "", "a.example", None),
        ({"https_proxy": FAR}, 'no_proxy = ["192.0.2.0/24"]', "", "192.0.2.7", None),
        ({"https_proxy": FAR}, 'no_proxy = ["2001:db8::/32"]', "", "[2001:db8::1]", None),
        ({"https_proxy": FAR}, "", "", "localhost", None),
        ({"https_proxy": "socks5://far.example"}, "", "", "127.0.0.1", None),
    ],
)
def test_which_proxy_is_chosen(net, site_with, monkeypatch, environment, network, own, host, chosen):
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    proxy = feed_route(site_with(f"[network]\n{network}\n[jtwc]\n{own}").settings).proxy_for(URL(f"https://{host}"))
    assert (proxy and str(proxy.url)) == chosen


@pytest.mark.parametrize("scheme", ["http", "https"])
async def test_the_usual_variables_are_honoured(net, site_with, monkeypatch, scheme):
    port = await net.web(accept, net.tls() if scheme == "https" else None)
    login = URL(await net.proxy()).with_password(PROXY_PASSWORD)
    monkeypatch.delenv("TYPHOON_WATCH_PROXY_PASSWORD")
    monkeypatch.setenv(f"{scheme}_proxy", str(login))
    site = site_with(f"[network]\n{CERTIFICATES}" + hook(port, scheme=scheme))
    await post(site)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    await post(site)
    assert net.proxied == [port]


async def test_each_fault_is_named_with_its_remedy_and_no_secret(net, site_with, monkeypatch, tmp_path):
    proxy, port, past = await net.proxy(), await net.web(accept, net.tls()), datetime.now(UTC) - timedelta(days=2)
    trusted, through = 'ca_file = "ca.pem"', f'{CERTIFICATES}proxy = "{proxy}"'
    trustme.CA().issue_cert("x.example").private_key_and_cert_chain_pem.write_to_path(tmp_path / "stranger.pem")
    net.authority.issue_cert("x.example", not_after=past).private_key_and_cert_chain_pem.write_to_path(tmp_path / "old")

    async def nginx(_):
        return web.Response(status=400, text="<html><head><title>400 No required SSL certificate was sent</title>")

    for far_end, own, cause, fix in [
        (port, "", "authority that is not trusted", "Set ca_file"),
        (port, trusted, "could not be reached", "Set client_cert"),
        (port, f'{trusted}\nclient_cert = "stranger.pem"', "could not be reached", "Use a client_cert"),
        (port, f'{trusted}\nclient_cert = "old"', "it expired on", "Have client_cert renewed"),
        (await net.web(nginx, net.tls(False)), trusted, "wants a client certificate", "Set client_cert"),
        (await net.web(accept, net.tls(names=["x.example"])), CERTIFICATES, "for another name", "use a name"),
        (await net.web(accept, net.tls(not_after=past)), CERTIFICATES, "out of date", "clock"),
        (await net.web(accept), CERTIFICATES, "TLS failed", "speaks TLS"),
        (free_port(), "", "Connection refused", "set proxy"),
        (free_port(), through, "did not connect to the server (403)", "Have the proxy allow"),
        (port, f'proxy = "127.0.0.1:{free_port()}"', "the proxy cannot be reached", "Check proxy"),
        (port, through.replace("watch@", "other@"), "(407)", "TYPHOON_WATCH_PROXY_PASSWORD"),
    ]:
        site = site_with(hook(far_end, own))
        report = await doctor(site)
        assert "FAIL  relay hq:" in report and cause in report and fix in report and "secret" not in report, report
        # None of these may cost a post.
        with pytest.raises(Unreachable):
            await post(site)
    assert {line[:4] for line in (await doctor(site_with(hook(port, through)))).splitlines()} == {"ok  "}
    monkeypatch.setenv("https_proxy", "socks5://watch:secret@127.0.0.1:9")
    site = site_with('[[relays]]\nname = "hq"\nkind = "webhook"\nurl = "https://cop.invalid"')
    report = await doctor(site)
    assert "https_proxy must be an HTTP proxy's address" in report and "secret" not in report


async def test_ca_file_adds_to_the_systems_but_a_relays_own_stands_alone(net, site_with, few_authorities):
    private, public = await net.web(accept, net.tls(False)), net.tls(False)
    few_authorities.issue_cert("127.0.0.1").configure_cert(public)
    public, shared = await net.web(accept, public), '[network]\nca_file = "ca.pem"'
    for port in (private, public):
        await post(site_with(shared + hook(port)))
    for port, own in ((public, 'ca_file = "ca.pem"'), (private, "ca_file = false")):
        with pytest.raises(Unreachable, match="not trusted"):
            await post(site_with(shared + hook(port, own)))
    with pytest.raises(Unreachable):
        await post(
            site_with(f"[network]\n{CERTIFICATES}" + hook(await net.web(accept, net.tls()), "client_cert = false"))
        )


async def test_certificates_open_however_they_were_saved(net, site_with, tmp_path, monkeypatch):
    port, pem = await net.web(accept, net.tls()), net.authority.cert_pem.bytes()
    authority, own = map(x509.load_pem_x509_certificate, (pem, (tmp_path / "bot.pem").read_bytes()))
    key, lock = serialization.load_pem_private_key(net.client.private_key_pem.bytes(), None), b"key-secret"
    monkeypatch.setenv("TYPHOON_WATCH_RELAY_HQ_CLIENT_KEY_PASSWORD", lock.decode())
    locked = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, BestAvailableEncryption(lock))
    for ca, cert in [
        (authority.public_bytes(Encoding.DER), locked + pem + own.public_bytes(Encoding.PEM)),
        (pem.decode().encode("utf-16"), net.client.private_key_and_cert_chain_pem.bytes().decode().encode("utf-8-sig")),
        (
            pkcs7.serialize_certificates([authority], Encoding.DER),
            pkcs12.serialize_key_and_certificates(b"bot", key, own, None, BestAvailableEncryption(lock)),
        ),
    ]:
        (tmp_path / "a").write_bytes(ca)
        (tmp_path / "c").write_bytes(cert)
        await post(site_with(hook(port, 'ca_file = "a"\nclient_cert = "c"')))
    monkeypatch.setenv("TYPHOON_WATCH_RELAY_HQ_CLIENT_KEY_PASSWORD", "wrong-secret")
    net.authority.private_key_pem.write_to_path(tmp_path / "other.key")
    for own, cause in [
        ('ca_file = "gone"', r"relays\[hq\].ca_file: .*gone: No such file"),
        ('ca_file = "bot.key"', "holds no certificate"),
        ('client_cert = "c"', "CLIENT_KEY_PASSWORD"),
        ('client_cert = "bot.pem"', "holds no private key"),
        ('client_cert = "bot.pem"\nclient_key = "other.key"', "is not the key of"),
    ]:
        with pytest.raises(BadSetting, match=cause) as error:
            await post(site_with(hook(port, own)))
        assert "-secret" not in str(error.value)


@pytest.mark.parametrize("security", ["starttls", "tls"])
async def test_mail_takes_only_a_proxy_of_its_own(net, site_with, mail_server, news, security):
    inbox = mail_server(tls_context=net.tls()) if security == "starttls" else mail_server()
    port = inbox.port if security == "starttls" else await net.front(inbox.port)
    proxy, net.joins_greeting = f'proxy = "{await net.proxy()}"\n', security == "starttls"
    table = inbox.table.replace(str(inbox.port), str(port))
    text = f'[network]\n{CERTIFICATES}{proxy}{table}security = "{security}"\n'
    for own, proxied in (("", []), (proxy, [port])):
        site = site_with(text + own)
        await Mail(site, site.settings.relays[0]).send([news], "1")
        assert net.proxied == proxied
    assert len(inbox) == 2
    # The next connection gets the tunnel's descriptor, if that was closed under its transport.
    following = site_with(hook(await net.web(accept), scheme="http"))
    await Mail(site, site.settings.relays[0]).probe()
    await post(following)
    for own, words in (
        ("client_cert = false", "Set client_cert"),
        ("ca_file = false", "not trusted"),
        (proxy.replace("watch@", ""), "(407)"),
    ):
        assert words in await doctor(site_with(text + own))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('proxy = "http://watch:hunter2@proxy:3128"', "network.proxy: must not hold a password"),
        ('proxy = "watch:hun/ter2@proxy"', "must not hold a password"),
        ('proxy = "socks5://proxy"', "must be an HTTP proxy's address"),
        ('proxy = "http://proxy:hunter2"', "must be an HTTP proxy's address"),
        ("proxy = true", "or false for none"),
        ('proxy_password = "hunter2"', "secrets do not go in this file. Set TYPHOON_WATCH_PROXY_PASSWORD"),
        ('client_cert = "-----BEGIN PRIVATE KEY-----hunter2"', "must be the name of a file"),
        ('client_key = "bot.key"', "client_key needs client_cert"),
    ],
)
def test_bad_settings(site_with, line, cause):
    with pytest.raises(BadFile, match=cause) as error:
        site_with(f"[network]\n{line}")
    assert "ter2" not in str(error.value) and "\n" not in str(error.value)
