"""On Spark's local master. benchmarks/on_spark.py has the standalone cluster, and kills its workers."""

import os
import sys
import time
from functools import partial
from pathlib import Path

import duckdb
import pytest

import indexbook
from indexbook.project.digests import installation_digest
from indexbook.sharding.spark import SparkWorkers, session_on
from indexbook.sharding.spark_task import Allowance, run_task
from support.commands import THREE_SECURITIES, command, run
from support.commands import indexbook as run_command
from support.comparing import assert_same_releases
from support.random_market import random_market

pytestmark = pytest.mark.deployment


@pytest.fixture(scope="module", autouse=True)
def short_lived_java():
    """Java's optimizing compiler would take more time than it saves."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        yield


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    """Its master would try a task three times."""
    settings = {
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("catalog")),
        "spark.sql.session.timeZone": "Asia/Tokyo",
        "spark.executor.memory": "1g",
        "spark.executor.memoryOverhead": "2500m",
    }
    with session_on("local[2,3]", settings) as session:
        yield session


def test_the_demo_is_the_release_of_one_machine(spark, demo, demo_out):
    release = indexbook.run(demo / "data", demo_out, spark=spark, shards=3, fail_on_restatement=True)
    alone = indexbook.open_release(demo / "out")
    assert_same_releases(release, alone)
    assert release.explain("libertyq_international", "S000001") == alone.explain("libertyq_international", "S000001")


def test_tables_come_from_the_catalog_and_go_to_it(spark, random_build, tmp_path):
    data = random_market(0).write(tmp_path / "data")
    prices = spark.read.csv(str(data / "prices.csv"), header=True)
    # Midnight in Tokyo is the day before in UTC.
    prices.withColumn("date", prices.date.cast("timestamp")).repartition(2).createOrReplaceTempView("closes")
    frames = {"prices": "closes", "shares": spark.read.csv(str(data / "shares.csv"), header=True)}
    release = indexbook.run([data, frames], tmp_path / "out [1]", spark=spark, shards=1)
    release.save_to_catalog(spark, "results", ["index_levels", "data_quality_findings"])
    query = "select index_id, sum(level) from {}index_levels group by index_id"
    assert dict(spark.sql(query.format("results.")).collect()) == pytest.approx(
        random_build(0).mapping(query.format(""))
    )
    with pytest.raises(indexbook.Refusal, match="cannot read or write prices"):
        indexbook.run([data, {"prices": "no_such_table"}], tmp_path / "out [1]", spark=spark)


def test_the_command_shows_progress_and_refuses_as_on_one_machine(tmp_path):
    market = random_market(1, events=False)
    for name in ("tight", "tighter"):
        market.add("index_definitions", index_id=name, based_on="capped", issuer_cap=0.01)
    arguments, shared = ["run", market.write(tmp_path / "data"), "--out", tmp_path / "out"], tmp_path / "it's [shared]"
    refusal = command(*arguments, expect=2).partition("The input is refused")[2]
    printed = run_command(*arguments, "--spark", "local[2]", "--shards", 2, "--shared-dir", shared, expect=2)
    assert "cannot be met" in refusal
    assert printed.endswith(refusal)
    assert "2 of 2 done" in printed
    assert "WARN " not in printed
    assert not (tmp_path / "out" / "current").exists()
    assert not list(shared.iterdir())


def test_tasks_keep_to_their_share_and_only_lost_ones_are_tried_again(spark, tmp_path):
    def settings(resources):
        with resources.database() as db:
            return db.sql("select current_setting('threads'), current_setting('memory_limit')").fetchall()[0]

    def failing(name, error, resources):
        with Path(tmp_path, name).open("a") as attempts:
            attempts.write("x")
        raise error

    workers = SparkWorkers.of(spark, tmp_path)
    assert workers.run([settings], lambda: None) == [(1, "1000.0 MiB")]
    for error, cause, attempts in (
        (OSError("the disk is gone"), "Spark gave up.*the disk is gone", "xxx"),
        (duckdb.OutOfMemoryException("no room"), "Raise spark.executor.memoryOverhead", "x"),
    ):
        with pytest.raises(indexbook.Refusal, match=cause):
            workers.run([partial(failing, attempts, error)], lambda: None)
        assert (tmp_path / attempts).read_text() == attempts
    with pytest.raises(indexbook.Refusal, match="cannot see"):
        SparkWorkers.of(spark, tmp_path / "not mounted").run([settings], lambda: None)


def test_a_task_larger_than_its_memory_spills_under_the_setting_that_the_manual_advises(spark, tmp_path):
    def large(resources):
        with resources.database() as db:
            db.execute("create table large as select hash(range) as a, hash(-range) as b from range(80_000_000)")
            return db.execute("select count(b), (select sum(size) from duckdb_temporary_files()) from large").fetchall()

    [[(rows, spilled)]] = SparkWorkers.of(spark, tmp_path).run([large], lambda: None)
    assert (rows, spilled > 0) == (80_000_000, True)


def test_a_spark_that_the_caller_started_is_left_running(tmp_path):
    """It has no session, and its tasks take half a core."""
    script = f"""if True:
        import indexbook, pyspark
        settings = {{"spark.task.cpus": "0.5", "spark.ui.enabled": "false"}}
        context = pyspark.SparkContext("local[1]", conf=pyspark.SparkConf().setAll(settings.items()))
        print("tables:", len(indexbook.run({str(THREE_SECURITIES)!r}, "out", spark="local[1]").tables) > 9)
        try:
            indexbook.run({str(THREE_SECURITIES)!r}, "out", spark="local[2]")
        except indexbook.Refusal as refusal:
            print(refusal)
        print("count:", context.parallelize([1, 2]).map(abs).count())"""
    environment = os.environ | {"PYSPARK_PYTHON": sys.executable, "SPARK_LOCAL_IP": "127.0.0.1"}
    printed = run([sys.executable, "-c", script], cwd=tmp_path, env=environment)
    assert all(part in printed for part in ("tables: True", "Spark already runs", "count: 2"))


def test_a_task_that_meets_a_cap_on_its_addresses_names_that_setting(tmp_path):
    def failing(resources):
        raise MemoryError

    refusal = run_task(failing, Allowance(2**30, 1, 1, is_capped=True), tmp_path, installation_digest())
    assert "Remove spark.executor.pyspark.memory" in str(refusal)


def test_an_interrupt_cancels_the_job(spark, tmp_path):
    def interrupt():
        raise KeyboardInterrupt

    def endless(resources):
        time.sleep(3000)

    with pytest.raises(KeyboardInterrupt):
        SparkWorkers.of(spark, tmp_path).run([lambda resources: None, endless], interrupt)
    assert spark.sparkContext.parallelize([1, 2], 2).count() == 2
    # The tracker learns of a job's end from a queue of events.
    spark.sparkContext._jsc.sc().listenerBus().waitUntilEmpty()
    assert not spark.sparkContext.statusTracker().getActiveJobsIds()


def test_without_pyspark_or_java_it_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr("indexbook.sharding.spark.find_spec", lambda name: None)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    printed = command("run", tmp_path, "--out", tmp_path / "out", "--spark", "local[2]", expect=2)
    assert 'pip install "indexbook[spark]"' in printed
    assert "Java 17" in printed


def test_an_address_that_is_no_master_is_refused_in_one_line(tmp_path):
    printed = run_command("run", tmp_path, "--out", tmp_path / "out", "--spark", "cluster", expect=2)
    assert printed.splitlines() == [printed.strip()]
    assert "Spark could not start on cluster: Master must" in printed
