from tardyviz.ui import router

# Worker processes import the main script again, and must not start the app.
if __name__ == "__main__":
    router.run()
