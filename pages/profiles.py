"""Resource profiles, the states of Baptiste's dynamic program (Theorems 7 and 8)."""

import streamlit as st

from tardyviz.lessons import course
from tardyviz.lessons.profiles.compare import compare
from tardyviz.lessons.profiles.count import count
from tardyviz.lessons.profiles.cut import cut
from tardyviz.lessons.profiles.dragged import forget_other_instances, report_unread_profiles
from tardyviz.lessons.profiles.rules import rules
from tardyviz.lessons.profiles.start_a_job import start_a_job
from tardyviz.lessons.profiles.start_times import start_times
from tardyviz.lessons.profiles.theorems import theorems
from tardyviz.lessons.too_large import fits
from tardyviz.model.examples import EXAMPLES, THREE_DELIVERIES
from tardyviz.ui import lesson, state
from tardyviz.ui.editor import instance_editor, instance_file

course.begin("How can one vector sum up all the machines?")
instance = instance_editor({"Three deliveries": THREE_DELIVERIES, **EXAMPLES})
if fits(instance, most_jobs=100, most_machines=9):
    forget_other_instances(instance)
    report_unread_profiles(instance)
    if instance.machines == 1:
        st.button(
            "On one machine a profile is a single time. Switch to the example with three",
            on_click=state.set_instance,
            args=(THREE_DELIVERIES,),
        )
    lesson.stages(
        {
            "Start times": lambda: start_times(instance),
            "A cut": lambda: cut(instance),
            "The rules": lambda: rules(instance),
            "Start a job": lambda: start_a_job(instance),
            "Compare": lambda: compare(instance),
            "Count": lambda: count(instance),
            "The theorems": lambda: theorems(instance),
        }
    )
course.finish("profiles", instance_file(instance))
