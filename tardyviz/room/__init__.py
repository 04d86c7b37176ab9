"""The rules of a room that follows a lecture and votes. They know no socket and no Streamlit."""
