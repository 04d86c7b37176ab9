"""A stage is a function from a `Page` to blocks.

blocks, statements, controls   what a page says, its argument, and what the reader changes
steps, drag, board, handles    what the reader steps through, and moves
slides, slide_buttons          how it is presented
page, computing                what a stage asks for
engine                         `document` and `edit`
html, markdown, saved          the renderers for paper and files
live, live_controls            the renderer whose controls work; the app has app/render.py
"""
