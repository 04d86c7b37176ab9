"""A stage is a function from a `Page` to blocks. This has all the names that a stage needs.

blocks, statements, controls   what a page says, its argument, and what the reader changes
steps, drag, board, handles    what the reader steps through, and moves
slides, slide_buttons          how it is presented
page, computing                what a stage asks for
engine                         `document` and `edit`
html, markdown, handout        the renderers for all but the app itself, which has app/render.py
"""

from tardyviz.document.blocks import (
    Anchor,
    AppForm,
    Block,
    Blocks,
    Code,
    Columns,
    Fold,
    Formula,
    Heading,
    Inline,
    Notice,
    Popover,
    Printed,
    Prompt,
    Stack,
    Text,
    markdown_table,
)
from tardyviz.document.board import Board, ScheduleBoard, board_text, fits_board, schedule_board
from tardyviz.document.computing import Computation
from tardyviz.document.controls import (
    Button,
    Cell,
    Download,
    Menu,
    NumberField,
    Options,
    Slider,
    TextField,
    Toggle,
)
from tardyviz.document.drag import Draggable
from tardyviz.document.handles import Handle, handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide, PlayerSlide, WordsSlide, yes_or_no
from tardyviz.document.statements import Argument, Point, Proof, Statement
from tardyviz.document.steps import Detail, Move, Player, Prediction, Scene, player
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table

__all__ = [
    "Anchor",
    "AppForm",
    "Argument",
    "Ask",
    "Block",
    "Blocks",
    "Board",
    "Button",
    "Cell",
    "Code",
    "Columns",
    "Computation",
    "Detail",
    "Download",
    "Draggable",
    "FigureSlide",
    "Fold",
    "Formula",
    "Handle",
    "Heading",
    "Inline",
    "Menu",
    "Move",
    "Notice",
    "NumberField",
    "Options",
    "Page",
    "Picture",
    "Player",
    "PlayerSlide",
    "Point",
    "Popover",
    "Prediction",
    "Printed",
    "Prompt",
    "Proof",
    "Scene",
    "ScheduleBoard",
    "Slider",
    "Stack",
    "Statement",
    "Table",
    "Text",
    "TextField",
    "Toggle",
    "WordsSlide",
    "board_text",
    "fits_board",
    "handle_times",
    "markdown_table",
    "player",
    "schedule_board",
    "with_handles",
    "yes_or_no",
]
