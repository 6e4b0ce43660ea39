"""A real Synapse that federates with another, both on loopback."""

import subprocess

from bot.matrix.homeserver import Homeserver, free_port


def pair(folder):
    # An address with a port needs no look-up.
    names = [f"127.0.0.1:{free_port()}" for _ in range(2)]
    return [FederatingHomeserver(folder / f"synapse{number}", name, names) for number, name in enumerate(names)]


class FederatingHomeserver(Homeserver):
    def __init__(self, folder, name, peers):
        self.name, self._peers = name, peers
        super().__init__(folder)
        request = "req -x509 -newkey rsa:2048 -nodes -keyout tls.key -out tls.crt -subj /CN=localhost"
        subprocess.run(["openssl", *request.split()], cwd=folder, check=True, capture_output=True)

    def _settings(self):
        settings = super()._settings()
        port = int(self.name.partition(":")[2])
        federation = settings["listeners"][0] | {"port": port, "tls": True, "resources": [{"names": ["federation"]}]}
        return settings | {
            "server_name": self.name,
            "listeners": [federation, *settings["listeners"]],
            "tls_certificate_path": str(self.folder / "tls.crt"),
            "tls_private_key_path": str(self.folder / "tls.key"),
            "federation_verify_certificates": False,
            "federation_domain_whitelist": self._peers,
            # Loopback is on the default list.
            "ip_range_blacklist": [],
        }
