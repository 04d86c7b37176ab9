import shutil
import subprocess
from contextlib import closing, contextmanager

import psutil
import pytest

from benchmarks.room_clients import lecturer, phone
from benchmarks.server import (
    QUIET_CHROMIUM,
    ROOT,
    find_chromium,
    free_port,
    running_app,
    wait_until_healthy,
)
from tests.browser.driving import choose, need, press, sees, upload, visit
from tests.room.loop import run_apart

pytestmark = pytest.mark.long

SECRET = {"STREAMLIT_SERVER_COOKIE_SECRET": "the same for every replica"}
IN_A_FRAME = {
    "STREAMLIT_SERVER_XSRF_COOKIE_SAME_SITE": "none",
    "STREAMLIT_SERVER_XSRF_COOKIE_PARTITIONED": "true",
}


@contextmanager
def nginx_in_front_of(replicas, folder):
    program = need(
        shutil.which("nginx") or shutil.which("/usr/sbin/nginx"), "nginx is not installed."
    )
    port, secure_port = free_port(), free_port()
    shipped = (ROOT / "deploy" / "nginx.conf").read_text(encoding="utf-8")
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -out pem -keyout key"
    subprocess.run(request.split(), cwd=folder, check=True, capture_output=True)
    for old, new in (
        ("listen 8080;", f"listen 127.0.0.1:{port};"),
        ("# listen 8443", f"listen 127.0.0.1:{secure_port}"),
        ("# ssl_", "ssl_"),
        ("/etc/ssl/tardyviz.", f"{folder}/"),
        ("127.0.0.1:8501", f"127.0.0.1:{replicas[0].port}"),
        ("127.0.0.1:8502", f"127.0.0.1:{replicas[1].port}"),
    ):
        assert old in shipped
        shipped = shipped.replace(old, new)
    scratch = "".join(
        f"{kind}_temp_path {folder};"
        for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ {scratch}\n"
        f"{shipped} }}",
        encoding="utf-8",
    )
    process = subprocess.Popen([program, "-e", folder / "errors.log", "-c", folder / "nginx.conf"])
    try:
        wait_until_healthy(f"http://127.0.0.1:{port}")
        yield f"http://127.0.0.1:{port}", f"https://localhost:{secure_port}"
    finally:
        process.terminate()
        process.wait()


def use_upload(page, due):
    choose(page, "Upload")
    upload(page, "jobs.csv", f"job,due,weight,p,machines\nA,2,40,2,1\nB,{due},2,2,1\n".encode())
    press(page, "Use these 2 jobs")


def resume_on_the_other_replica(page, replicas):
    use_upload(page, due=3)
    sees(page, "Early weight 40")
    # Only the replica with the session has started workers.
    (serving,) = [each for each in replicas if psutil.Process(each.process.pid).children()]
    workers = psutil.Process(serving.process.pid).children(recursive=True)
    for process in (serving.process, *workers):
        process.kill()
    visit(page, page.url)
    sees(page, "Early weight 40")
    use_upload(page, due=4)
    sees(page, "Early weight 42")


async def vote_in_a_room_on_each(replicas, address):
    """The clients send no cookie, so only its code can lead a phone to the room's replica."""
    rooms = {}
    for _ in range(20):
        speaker, code = await lecturer(address)
        answers = [(await phone(each.address, code)).latest for each in replicas]
        (holder,) = (at for at, answer in enumerate(answers) if "entered" in answer)
        rooms[holder] = speaker, code
        if len(rooms) == len(replicas):
            break
    assert len(rooms) == len(replicas)
    for holder, (speaker, code) in rooms.items():
        await speaker.send(kind="type", prompt=f"On replica {holder}?", options="Yes\nNo")
        for _ in range(10):
            client = await phone(address, code)
            poll = (await client.until("screen", lambda screen: screen["poll"]))["poll"]
            assert f"replica {holder}" in poll["form"]["prompt"]
            await client.vote(poll["round"], texts=["0"])
        await speaker.until("report", lambda report: (report["poll"] or {}).get("answered") == 10)


def test_phones_find_their_rooms_replica_and_a_reload_resumes_on_the_other(page, tmp_path):
    with (
        running_app(**SECRET) as one,
        running_app(**SECRET) as two,
        nginx_in_front_of([one, two], tmp_path) as (address, _),
    ):
        run_apart(vote_in_a_room_on_each([one, two], address))
        visit(page, f"{address}/solve")
        resume_on_the_other_replica(page, [one, two])


def test_uploads_and_replicas_work_in_a_frame_on_another_site(browser, tmp_path):
    without_third_party_cookies = browser.browser_type.launch(
        executable_path=find_chromium(),
        args=[*QUIET_CHROMIUM, "--test-third-party-cookie-phaseout"],
    )
    with (
        closing(without_third_party_cookies) as strict,
        running_app(**SECRET, **IN_A_FRAME) as one,
        running_app(**SECRET, **IN_A_FRAME) as two,
        nginx_in_front_of([one, two], tmp_path) as (other_site, address),
    ):
        course = strict.new_page(ignore_https_errors=True)
        course.goto(f"{other_site}/_stcore/health")
        course.set_content(f'<iframe src="{address}/solve" width="1200" height="700"></iframe>')
        frame = course.frames[1]
        sees(frame, "Solve your own jobs")
        resume_on_the_other_replica(frame, [one, two])
