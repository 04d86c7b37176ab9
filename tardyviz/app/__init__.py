"""The app: Streamlit's renderer of documents, the session, the editors and the server."""
