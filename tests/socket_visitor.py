"""A visitor that speaks Streamlit's websocket as host.js does, for more visitors than browsers would fit."""

import asyncio
import json
import re
from html import unescape
from urllib.parse import urlencode

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect


class SocketVisitor:
    def __init__(self, url, exercise, **parameters):
        assert url.startswith("http://127.0.0.1:")
        self.url, self.exercise = url, exercise
        self.query, self.memo = urlencode({"lang": "en"} | parameters), {}
        self.serial, self.html = 0, ""

    async def arrive(self):
        address = self.url.replace("http", "ws") + "/_stcore/stream"
        self.socket = await connect(
            address,
            origin=self.url,
            subprotocols=["streamlit"],
            proxy=None,
            max_size=None,
            open_timeout=300,
            ping_interval=None,
        )
        await self._run(BackMsg(), None)
        return self

    async def ask(self, do, name="", value=""):
        """As in the browser, it outdates any request under way, whose task must have been cancelled."""
        self.serial += 1
        action = {"do": do, "name": name, "value": value}
        request = {"page": self.exercise, "query": self.query, "memo": self.memo, "action": action}
        state = {"request": request | {"visit": self.visit, "serial": self.serial}}
        message = BackMsg()
        message.rerun_script.widget_states.widgets.add(id=self.component, json_value=json.dumps(state))
        return await self._run(message, self.serial)

    async def type(self, name, text):
        await self.ask("type", name, text)

    async def release_slider(self, chance):
        """At one of its possible positions."""
        stops = json.loads(unescape(re.search("data-stops='(.*?)'", self.html)[1]))
        values = [
            value for value, accepted in zip(stops["values"], stops["accepted"], strict=True) if accepted
        ]
        await self.ask("drag", re.search(r'id="slider".*? name="(\w+)"', self.html)[1], chance.choice(values))

    async def leave(self):
        await self.socket.close()

    def changed_inputs(self):
        """As the page reports them."""
        return re.search(r"(?:no longer apply|defaults): (.*?)\.</p>", self.html)[1].replace("\u00a0", " ")

    async def _run(self, message, serial):
        message.rerun_script.query_string = self.query
        message.rerun_script.context_info.url = f"{self.url}/{self.exercise}"
        await self.socket.send(message.SerializeToString())
        async with asyncio.timeout(300):
            while True:
                element = ForwardMsg.FromString(await self.socket.recv()).delta.new_element
                assert not element.HasField("exception")
                if element.HasField("bidi_component"):
                    (data,) = json.loads(element.bidi_component.json)
                    if data["serial"] == serial:
                        break
        self.component, self.visit, reply = element.bidi_component.id, data["visit"], data["reply"]
        if reply["aside"] is None:
            self.query, self.memo, self.html = reply["query"], reply["memo"], reply["html"]
            assert "Something went wrong" not in self.html
        return reply
