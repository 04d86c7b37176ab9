import asyncio
from concurrent.futures import ThreadPoolExecutor


def run_apart(coroutine):
    """After a browser test, Playwright has this thread's event loop."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, coroutine).result()
