"""What lies between a browser and its server, both on this computer, and can fail."""

import socket
import socketserver
import threading
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit


class Network(socketserver.ThreadingTCPServer):
    """A relay, with a `url` to visit in place of the server's."""

    daemon_threads = True
    request_queue_size = 64

    def __init__(self, server):
        super().__init__(("127.0.0.1", 0), socketserver.BaseRequestHandler)
        self.url = f"http://127.0.0.1:{self.server_address[1]}"
        self._far_end = ("127.0.0.1", urlsplit(server.url).port)
        self._sockets, self._is_cut, self._flowing = [], False, threading.Event()
        self._flowing.set()
        threading.Thread(target=self.serve_forever, args=[0.05], daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self._break(self._sockets)
        self.server_close()

    @contextmanager
    def silent(self):
        """Nothing gets through until the end, and neither side is told."""
        self._flowing.clear()
        try:
            yield
        finally:
            self._flowing.set()

    @contextmanager
    def cut(self):
        """Connections break, with whatever they were carrying, and new ones fail."""
        self._is_cut = True
        self._break(self._sockets)
        try:
            yield
        finally:
            self._is_cut = False

    def finish_request(self, near, _address):
        with suppress(OSError), socket.create_connection(self._far_end) as far:
            self._sockets += [near, far]
            if not self._is_cut:
                threading.Thread(target=self._carry, args=[far, near], daemon=True).start()
                self._carry(near, far)

    def _carry(self, source, target):
        with suppress(OSError):
            while data := source.recv(1 << 16):
                self._flowing.wait()
                target.sendall(data)
        self._break([source, target])

    @staticmethod
    def _break(sockets):
        for each in list(sockets):
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
