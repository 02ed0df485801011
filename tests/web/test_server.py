import asyncio
import json
import mimetypes
import threading

import pytest
from fastapi.testclient import TestClient

from gearcad.files.attached import LARGEST_FILE
from gearcad.kinds import KINDS, make_design
from gearcad.web.app import LARGEST_REQUEST, _ask, make_app
from gearcad.web.asking import Request
from gearcad.web.downloads import _writers

PAIR = {"kind": "gear-pair", "module": 2, "teeth": [14, 30]}
TABLE = "Варіант;m;z1;z2\n7;2,5;20;40\n8;3;20;40;9\n".encode()


@pytest.fixture(scope="module")
def client():
    with TestClient(make_app(), base_url="http://127.0.0.1:8000") as client:
        yield client


def test_every_kinds_example_answers(client):
    examples = client.get("/api/forms").json()["jobs"]["make"]["examples"]
    assert set(examples) == set(KINDS)
    for name, example in examples.items():
        assert client.get(f"/static/kinds/{name}.png").status_code == 200
        asked = {"design": example | {"tolerance": 0.2}}
        assert client.post("/api/preview", json=asked).json()["parts"]
        purposes = client.post("/api/files", json=asked).json()["purposes"]
        offered = sorted(file for purpose in purposes for file in purpose["files"])
        assert offered == sorted(_writers(make_design(example)))


def test_warnings_and_refusals_name_their_key(client):
    browser = {"Accept-Language": "de-CH, ru;q=0.8, en;q=0.5"}
    (warning,) = client.post("/api/numbers", json={"design": PAIR}, headers=browser).json()[
        "warnings"
    ]
    assert (warning["field"], warning["message"][:15]) == ("shift", "шестерня: зубья")
    refused = client.post("/api/numbers", json={"design": PAIR | {"module": "abc"}})
    assert (refused.status_code, refused.json()["key"]) == (422, "module")


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.org"},
        {"Host": "127.0.0.1.example.org"},
        {"Origin": "http://example.org"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:9"},
    ],
)
def test_other_sites_are_refused(client, headers):
    assert client.post("/api/numbers", json={"design": PAIR}, headers=headers).status_code == 403
    assert client.get("/", headers=headers).status_code == 403
    for route in ("open", "upload/outline", "upload/variants-gear-pair"):
        assert client.post(f"/api/{route}", content=TABLE, headers=headers).status_code == 403


def test_large_and_malformed_requests(client):
    assert client.post("/api/numbers", content=b" " * (LARGEST_REQUEST + 1)).status_code == 413
    assert client.post("/api/open", content=b" " * (LARGEST_REQUEST + 1)).status_code == 413
    for use in ("outline", "turn", "variants-gear-pair"):
        assert (
            client.post(f"/api/upload/{use}", content=b" " * (LARGEST_FILE + 1)).status_code == 413
        )
    for body in (b"", b"[]", b'{"design": 5}', b"[" * 100_000):
        assert client.post("/api/numbers", content=body).status_code == 400


def test_a_name_is_never_a_path(client, tmp_path):
    for name in (str(tmp_path / "x.stl"), "../x.stl"):
        assert client.post("/api/file", json={"design": PAIR, "name": name}).status_code == 422
    assert not list(tmp_path.iterdir())
    assert client.post(
        "/api/file", json={"design": PAIR, "name": "wheel-cut.svg"}
    ).content.startswith(b"<svg")


def test_a_file_is_uploaded_and_never_named(client, tmp_path):
    (path := tmp_path / "lift.csv").write_text("angle,lift\n0,0\n90,4\n180,8\n270,4\n")
    for keys in (
        {"segments": [{"file": str(path)}]},
        {"segments": f"360:{path}"},
        {"segments": [str(path)]},
        {"outline": str(path)},
    ):
        refused = client.post("/api/numbers", json={"design": {"kind": "cam"} | keys})
        assert (refused.status_code, "upload it" in refused.json()["error"]) == (422, True)
    segment = client.post("/api/upload/turn", content=path.read_bytes()).json()["keys"]
    assert (segment["angle"], segment["lifts"]) == (360, [0, 4, 8, 4, 0])
    assert client.post("/api/upload/outline", content=b"\0\1 no table").status_code == 422


def test_a_table_of_variants_is_uploaded_and_names_no_file(client, tmp_path):
    good, bad = client.post("/api/upload/variants-gear-pair", content=TABLE).json()["variants"]
    assert good == {"name": "7", "keys": {"module": "2,5", "teeth": ["20", "40"]}}
    assert "under no heading" in bad["error"]
    assert client.post("/api/upload/variants-nothing", content=TABLE).status_code == 422
    (path := tmp_path / "cam.csv").write_text("angle,radius\n0,20\n90,22\n180,24\n270,22\n")
    table = f"variant,outline\n1,{path}\n".encode()
    (row,) = client.post("/api/upload/variants-cam", content=table).json()["variants"]
    refused = client.post("/api/numbers", json={"design": {"kind": "cam"} | row["keys"]})
    assert (refused.status_code, "upload it" in refused.json()["error"]) == (422, True)


def test_a_saved_design_opens_again(client):
    saved = client.post("/api/file", json={"design": PAIR, "name": "design.toml"}).text
    assert client.post("/api/open", content=saved.encode("utf-16")).json()["design"] == PAIR | {
        "format": 1
    }
    assert client.post("/api/open", content=b"kind = ").status_code == 422


def test_numbers_do_not_wait_for_a_build_and_a_crash_is_survived(client):
    answers = []
    slow = {"design": PAIR | {"teeth": [14, 2000]}}
    building = threading.Thread(target=lambda: answers.append(client.post("/api/zip", json=slow)))
    building.start()
    assert client.post("/api/numbers", json={"design": PAIR}).status_code == 200
    building.join(1)
    assert building.is_alive()
    client.app.state.lanes["files"].worker.process.kill()
    building.join()
    assert (answers[0].status_code, "died" in answers[0].json()["error"]) == (500, True)
    assert client.post("/api/file", json={"design": PAIR, "name": "design.toml"}).status_code == 200


def test_a_question_that_is_hung_up_on_is_not_answered(client):
    lane = client.app.state.lanes["pictures"]
    slow = json.dumps({"kind": "worm-pair", "module": 1, "teeth": 2000, "tolerance": 0.2})

    class HungUp:
        async def receive(self):
            await asyncio.sleep(0.2)
            return {"type": "http.disconnect"}

    response = asyncio.run(_ask(lane, Request("sheet", "en", slow), HungUp()))
    assert response.status_code == 499
    assert lane.ask(Request("files", "en", json.dumps(PAIR)), threading.Event()).status == 200


def test_an_overlong_build_is_stopped():
    with TestClient(make_app(longest_job=0.01), base_url="http://localhost") as client:
        answer = client.post("/api/zip", json={"design": PAIR})
        assert (answer.status_code, "was stopped" in answer.json()["error"]) == (504, True)
        assert client.get("/").status_code == 200


def test_scripts_are_scripts_whatever_the_registry_says():
    mimetypes.add_type("text/plain", ".js")
    response = TestClient(make_app(), base_url="http://127.0.0.1:8000").get("/static/page.js")
    assert response.headers["content-type"].startswith("text/javascript")
