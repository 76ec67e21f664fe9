"""What a database holds."""

from __future__ import annotations

import contextlib
import os
import pathlib
import sqlite3
from typing import TYPE_CHECKING, Any, Sequence

from . import _native
from ._arguments import Path
from .errors import InputError, warn_of

if TYPE_CHECKING:
    import pandas

Rows = list[dict[str, Any]]

_POINT = ("scenario", "strategy", "load")


class Results:
    """The results in a database. Those that `run` returns are of its study alone."""

    def __init__(self, database: Path):
        self.database = pathlib.Path(database).absolute()
        self._labels: dict[tuple[str, str, float], str] | None = None
        warn_of(self._read("summary")[1], 1)

    @staticmethod
    def _of_study(database: Path, points: list[tuple[str, str, float, str]]) -> Results:
        self = Results.__new__(Results)
        self.database = pathlib.Path(database).absolute()
        self._labels = {(scenario, name, load): label for scenario, name, load, label in points}
        return self

    def _read(self, task: str, *arguments: Any) -> tuple[Rows, str]:
        return _native.read_results(os.fsencode(self.database), self._labels, task, *arguments)

    @property
    def summary(self) -> Rows:
        """A row for each scenario, load and strategy, as `eonsim show --json` gives it."""
        return self._read("summary")[0]

    def compare(self, baseline: str | None = None, metric: str | None = None) -> Rows:
        """Paired differences from the baseline, as `eonsim compare --json` gives them."""
        # A strategy whose settings or code have changed is stored under another name.
        stored = {name: None for (_, name, _), label in (self._labels or {}).items()
                  if label == baseline}
        return [row for name in stored or [baseline]
                for row in self._read("compare", metric, name)[0]]

    def plot(self, path: Path, metric: str | None = None, x: str | None = None) -> None:
        """Draws what `eonsim plot` would, as .svg, .pdf or .png. It needs gnuplot."""
        warn_of(self._read("plot", metric, None, os.fsencode(path), x)[1], 1)

    def _select(self, sql: str, parameters: Any = ()) -> tuple[list[str], list[Any]]:
        """Sees this study's points as the table temp.points."""
        try:
            connection = sqlite3.connect(self.database.as_uri() + "?mode=ro", uri=True)
            with contextlib.closing(connection):
                connection.execute("CREATE TEMP TABLE points (scenario, strategy, load)")
                connection.executemany("INSERT INTO points VALUES (?, ?, ?)", self._labels or ())
                cursor = connection.execute(sql, parameters)
                return [column[0] for column in cursor.description or ()], cursor.fetchall()
        except (sqlite3.Error, sqlite3.Warning) as error:
            raise InputError(f"{self.database}: {error}") from None

    def query(self, sql: str, parameters: Sequence[Any] | dict[str, Any] = ()) -> Rows:
        """The rows of an SQL query on the whole database, which it cannot change."""
        columns, rows = self._select(sql, parameters)
        return [dict(zip(columns, row)) for row in rows]

    def frame(self, table: str = "summary") -> pandas.DataFrame:
        """A table, for pandas. A run's rows get its scenario, strategy, load and replication."""
        try:
            import pandas
        except ImportError as error:
            raise ImportError("frame needs pandas; install it, or use query") from error
        if table == "summary":
            return pandas.DataFrame(self.summary)
        columns, rows = self._select(self._query_for(table))
        return pandas.DataFrame.from_records(rows, columns=columns)

    def _query_for(self, table: str) -> str:
        _, found = self._select("SELECT t.name, c.name FROM main.sqlite_master t,"
                                " pragma_table_info(t.name) c WHERE t.type IN ('table', 'view')")
        columns = [column for name, column in found if name == table]
        if not columns:
            raise InputError(f"{self.database}: there is no table {table!r}; it has "
                             + ", ".join(sorted({name for name, _ in found})))
        own = 'main."{}" own'.format(table.replace('"', '""'))
        if "run_id" in columns:
            added = [f"runs.{name}" for name in (*_POINT, "replication") if name not in columns]
            query = f"SELECT own.*, {', '.join(added)} FROM {own} JOIN runs ON runs.id = run_id"
            owner = "runs"
        else:
            query, owner = f"SELECT * FROM {own}", "own"
        if self._labels is None or not (owner == "runs" or set(_POINT) <= set(columns)):
            return query
        return (f"{query} WHERE ({', '.join(f'{owner}.{name}' for name in _POINT)})"
                " IN (SELECT * FROM temp.points)")
