"""The least that Streamlit needs for a step: one button, and one small chart that changes."""

import plotly.graph_objects as go
import streamlit as st

st.session_state["step"] = st.session_state.get("step", 0) + st.button("Next")
st.plotly_chart(go.Figure(go.Bar(y=[1, 2, st.session_state["step"] + 1])))
