"""A room that follows a lecture and votes. The rules here know no socket and no Streamlit."""
