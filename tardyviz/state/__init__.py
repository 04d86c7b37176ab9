"""The reader's work and place, and the rules by which they change. Nothing here uses Streamlit."""
