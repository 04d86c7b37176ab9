import shutil
import subprocess
from contextlib import contextmanager

import psutil

from benchmarks.server import ROOT, free_port, running_app, wait_until_healthy
from tests.browser.driving import choose, need, press, sees, upload, visit

SECRET = {"STREAMLIT_SERVER_COOKIE_SECRET": "the same for every replica"}


@contextmanager
def nginx_in_front_of(replicas, folder):
    program = need(
        shutil.which("nginx") or shutil.which("/usr/sbin/nginx"), "nginx is not installed."
    )
    port, shipped = free_port(), (ROOT / "deploy" / "nginx.conf").read_text()
    for old, new in (
        ("listen 8080;", f"listen 127.0.0.1:{port};"),
        (":8501;", f":{replicas[0].port};"),
        (":8502;", f":{replicas[1].port};"),
    ):
        assert old in shipped
        shipped = shipped.replace(old, new)
    scratch = "".join(
        f"{kind}_temp_path {folder};"
        for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ {scratch}\n"
        f"{shipped} }}"
    )
    process = subprocess.Popen([program, "-e", folder / "errors.log", "-c", folder / "nginx.conf"])
    try:
        wait_until_healthy(f"http://127.0.0.1:{port}")
        yield f"http://127.0.0.1:{port}"
    finally:
        process.terminate()
        process.wait()


def use_upload(page, due):
    choose(page, "Upload")
    upload(page, "jobs.csv", f"job,due,weight,p,machines\nA,2,40,2,1\nB,{due},2,2,1\n".encode())
    press(page, "Use these 2 jobs")


def test_a_reload_resumes_on_the_other_replica(page, tmp_path):
    with (
        running_app(**SECRET) as one,
        running_app(**SECRET) as two,
        nginx_in_front_of([one, two], tmp_path) as address,
    ):
        visit(page, f"{address}/solve")
        use_upload(page, due=3)
        sees(page, "Early weight 40")
        # Only the replica with the session has started workers.
        (serving,) = [
            replica for replica in (one, two) if psutil.Process(replica.process.pid).children()
        ]
        serving.process.kill()
        visit(page, page.url)
        sees(page, "Early weight 40")
        use_upload(page, due=4)
        sees(page, "Early weight 42")
        with page.expect_response("**/_scenes/*/1") as scene:
            page.get_by_role("link", name="Dynamic program").first.click()
        assert scene.value.json()["words"]
