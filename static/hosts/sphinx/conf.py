project = "Controls"
html_theme = "furo"
html_static_path = ["_static"]
html_js_files = [("septet/septet.js", {"type": "module"})]
