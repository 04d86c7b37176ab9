"""What Streamlit runs for each click. Workers import it again, and must not load the app."""

if __name__ == "__main__":
    from tardyviz.app import frame

    frame.run()
