from ding2tei.cache.store import Store


def store_with(tmp_path, *shards):
    store = Store(tmp_path / "enrich", "mark", ".pack")
    return store, [store.write(shard, shard.encode()) for shard in shards]


def test_a_held_pack_outlives_its_task_until_it_is_let_go(tmp_path):
    store, (old, kept, new) = store_with(tmp_path, "old", "kept", "new")
    store.hold([old, kept])
    store.keep_only([kept, new])
    assert store.read(old) == b"old"
    store.hold([new])
    assert sorted(store.sound().values()) == [kept, new]


def test_each_holder_holds_for_itself(tmp_path):
    store, (first, second, _) = store_with(tmp_path, "first", "second", "third")
    store.hold([first, second], by="words")
    store.hold([second], by="sqlite")
    store.keep_only([])
    store.hold([], by="words")
    assert list(store.sound().values()) == [second]


def test_letting_go_removes_nothing_if_the_tasks_own_list_is_lost(tmp_path):
    store, (name,) = store_with(tmp_path, "shard")
    store.keep_only([name])
    store.hold([name])
    (tmp_path / "enrich.own.held").write_text("damaged")
    store.hold([])
    assert store.has(name)
    (store.folder / name).write_text("damaged")
    assert not store.has(name)
