"""Photos and files, in both directions."""

import asyncio
import logging
import struct
from itertools import count

from nio.crypto.attachments import decrypt_attachment, encrypt_attachment

from bot.chat import Forbidden, Rejected, TooFast, Unreachable
from bot.matrix.wire import Json, Wire
from storage.files import Files
from watch.facts.chat import File

log = logging.getLogger(__name__)
# The waits between them add up to six minutes.
TRIES = 7
# Each is held in memory.
AT_ONCE = 6


def _dimensions(data: bytes) -> Json:
    """Without them, some clients draw no picture. The bot's own pictures are all PNG, which starts with them."""
    if not data.startswith(b"\x89PNG") or len(data) < 24:
        return {}
    return dict(zip("wh", struct.unpack(">II", data[16:24]), strict=True))


class Media:
    def __init__(self, wire: Wire, files: Files, limit_mib: int) -> None:
        self._wire, self._files, self._limit = wire, files, limit_mib << 20
        self._few_at_once = asyncio.Semaphore(AT_ONCE)

    async def fetch(self, event: Json, file: File) -> File:
        """Keep an event's file, or say why not. It may take minutes, and never raises."""
        for tries in count(1):
            try:
                return await self._fetch(event["content"], file)
            except (Unreachable, TooFast, OSError) as error:
                cause = f"the bot's disk failed ({error.strerror})" if isinstance(error, OSError) else str(error)
                log.warning("cannot keep the file of %s: %s", event["event_id"], cause)
                if tries >= TRIES:
                    break
                await asyncio.sleep(max(error.seconds if isinstance(error, TooFast) else 0, 3 ** (tries - 1)))
            except (Forbidden, Rejected) as error:
                return file.model_copy(update={"problem": str(error)})
            except Exception:
                return file.model_copy(update={"problem": "it is malformed or could not be decrypted"})
        return file.model_copy(update={"problem": f"{cause}. Send it again"})

    async def _fetch(self, content: Json, file: File) -> File:
        if (file.size or 0) > self._limit:
            raise Rejected(f"it is larger than the limit of {self._limit >> 20} MiB")
        sealed = content.get("file")
        async with self._few_at_once:
            data = await self._wire.download(sealed["url"] if sealed else content["url"], self._limit)
            if sealed:
                data = await asyncio.to_thread(
                    decrypt_attachment, data, sealed["key"]["k"], sealed["hashes"]["sha256"], sealed["iv"]
                )
            sha256 = await asyncio.to_thread(self._files.keep, data)
        return file.model_copy(update={"sha256": sha256, "size": len(data)})

    async def offer(self, file: File, encrypted: bool) -> Json:
        """Upload a kept file, and give the content of the event that shows it."""
        try:
            data = await asyncio.to_thread(self._files.path(file.sha256 or "").read_bytes)
        except FileNotFoundError:
            raise Rejected(f"the file {file.name} is no longer there") from None
        kind = "m.image" if file.media_type.startswith("image/") else "m.file"
        content: Json = {
            "msgtype": kind,
            "filename": file.name,
            "info": {"mimetype": file.media_type, "size": len(data)},
        }
        if kind == "m.image":
            content["info"] |= _dimensions(data)
        if not encrypted:
            return content | {"url": await self._wire.upload(data, file.media_type)}
        data, keys = await asyncio.to_thread(encrypt_attachment, data)
        return content | {"file": keys | {"url": await self._wire.upload(data, "application/octet-stream")}}
