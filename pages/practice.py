"""Endless marked questions. The address holds the set, and nothing is kept about the student."""

from tardyviz.lessons import course
from tardyviz.lessons.practice.ask import ask
from tardyviz.lessons.practice.choose import choose
from tardyviz.lessons.practice.for_teachers import for_teachers
from tardyviz.practice import make_question

course.begin("Practice")
place = choose()
ask(make_question(*place), place)
for_teachers(place)
course.finish()
