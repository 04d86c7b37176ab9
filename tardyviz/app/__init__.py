"""The Streamlit parts of the pages. No other part of the package imports Streamlit."""
