import typer

reviewers = typer.Typer()


def serve():
    pass
