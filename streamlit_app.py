# Worker processes import the main script again, and must not load or start the app.
if __name__ == "__main__":
    from tardyviz.lessons import course

    course.run()
