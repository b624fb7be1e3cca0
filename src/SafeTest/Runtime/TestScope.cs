using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace SafeTest.Runtime;

/// <summary>One running test as the app sees it: which code belongs to it, and what it has overridden.</summary>
internal sealed class TestScope
{
    private static readonly AsyncLocal<TestScope?> Flowing = new();
    private static readonly ConditionalWeakTable<object, TestScope> Owners = [];
    private static readonly ConcurrentDictionary<string, TestScope> Running = new();

    private static TestScope? appOwner;

    private readonly ConcurrentStack<Action> endings = new();
    private readonly ConcurrentDictionary<PointKey, Func<Invocation, object?>> handlers = new();
    private readonly ConcurrentDictionary<string, bool> claimedIds = new();
    private readonly ConcurrentDictionary<Type, object> features = new();
    private volatile Action<Crash>? onCrash;
    private volatile ILinkedTest? linked;

    private TestScope(Action<Crash> onCrash) => this.onCrash = onCrash;

    /// <summary>The test that a whole process belongs to, as a WebAssembly app in a test's page does.</summary>
    public static TestScope? OfProcess { get; private set; }

    /// <summary>The test that the calling code belongs to. A circuit's test wins over the test that triggered the code.</summary>
    public static TestScope? Current
    {
        get
        {
            var test = (OwnerOf(SynchronizationContext.Current) ?? Flowing.Value ?? OfProcess)?.Acting;

            // A worker that outlives the test that started it belongs to the app, as a hosted service does.
            return test is { HasEnded: false } ? test : Volatile.Read(ref appOwner) ?? test;
        }
    }

    public string Id { get; private init; } = Convert.ToHexStringLower(RandomNumberGenerator.GetBytes(16));

    /// <summary>Proves to an app in another process that the test has its key.</summary>
    public string? Seal { get; set; }

    /// <summary>Names this test in HTTP requests.</summary>
    public string Token => Seal is null ? Id : $"{Id}.{Seal}";

    public bool HasEnded => onCrash is null;

    /// <summary>Whether this test reads and writes the app's own cache entries, and has none of its own.</summary>
    public bool SharesCaches { get; set; }

    /// <summary>For a test, the reused page that it has or had. For a page's own scope, that page.</summary>
    public PageScope? PageScope { get; set; }

    /// <summary>This scope, unless it is a reused page's own, which stands for a test.</summary>
    public TestScope Acting => PageScope?.Own == this ? PageScope.Resolve(Flowing.Value) : this;

    /// <summary>The scope that owns newly started work. That is a test, except while a page loads to be reused.</summary>
    public TestScope Pinned => PageScope is { IsLoading: true } pageScope ? pageScope.Own : Acting;

    /// <summary>Starts a scope that is not current for any code yet.</summary>
    public static TestScope Create(Action<Crash> onCrash, ILinkedTest? linked = null)
    {
        var test = new TestScope(onCrash) { linked = linked };
        Running[test.Id] = test;
        Interlocked.Increment(ref Guard.RunningTests);
        return test;
    }

    /// <summary>Starts a test and makes it current for the caller and all that the caller starts.</summary>
    public static TestScope Begin(Action<Crash> onCrash) => Flowing.Value = Create(onCrash);

    /// <summary>Makes a scope the owner of all code in this process.</summary>
    public static TestScope GiveProcessTo(TestScope test) => OfProcess = test;

    /// <summary>Puts the current test into the caller's async flow, unless the flow has a test already.</summary>
    public static void PinFlow() => Flowing.Value ??= Current;

    /// <summary>Starts a test that runs in another process and owns the requests that name it. Null if that id is taken.</summary>
    public static TestScope? BeginForRequests(string id, string seal, ILinkedTest linked, Action<Crash> onCrash)
    {
        var test = new TestScope(onCrash) { Id = id, Seal = seal, linked = linked };
        if (!Running.TryAdd(id, test))
        {
            return null;
        }

        Interlocked.Increment(ref Guard.RunningTests);
        return test;
    }

    public static TestScope? Find(string token) => Running.GetValueOrDefault(token.Split('.')[0]);

    public static TestScope? OwnerOf(object? item) => item is not null && Owners.TryGetValue(item, out var owner) ? owner : null;

    /// <summary>Makes a test, or none, current until the result is disposed.</summary>
    public static Entered Enter(TestScope? test)
    {
        var previous = Flowing.Value;
        Flowing.Value = test;
        return new Entered(previous);
    }

    /// <summary>Claims a component, or a circuit's synchronization context, for this test.</summary>
    public void Own(object item) => Owners.AddOrUpdate(item, this);

    /// <summary>Gives this test, until it ends, all code that belongs to no running test. False if another test has it.</summary>
    public bool TryOwnApp()
    {
        if (Interlocked.CompareExchange(ref appOwner, this, null) is not null)
        {
            return false;
        }

        OnEnd(() => Volatile.Write(ref appOwner, null));
        return true;
    }

    /// <summary>Runs an action when this test ends, or now if it has. Actions run in reverse order, and must not throw.</summary>
    public void OnEnd(Action action)
    {
        endings.Push(action);
        if (HasEnded)
        {
            RunEndings();
        }
    }

    /// <summary>This test's instance of some state that a higher layer keeps.</summary>
    public T Feature<T>()
        where T : class, new() => (T)features.GetOrAdd(typeof(T), static _ => new T());

    public void Handle(PointKey key, Func<Invocation, object?> handler)
    {
        handlers[key] = handler;
        claimedIds[key.Id] = true;
    }

    public bool Claims(string id) => linked?.Claims(id) ?? claimedIds.ContainsKey(id);

    public Func<Invocation, object?>? FindHandler(PointKey key) =>
        linked is { } link ? link.Intercept : handlers.GetValueOrDefault(key);

    public void ReportCrash(Crash crash) => onCrash?.Invoke(crash);

    /// <summary>Ends the test. Timers and singletons may hold on to the scope, so it lets go of everything.</summary>
    public void End()
    {
        if (Running.TryRemove(Id, out _))
        {
            onCrash = null;
            linked = null;
            claimedIds.Clear();
            handlers.Clear();
            features.Clear();
            Interlocked.Decrement(ref Guard.RunningTests);
            RunEndings();
        }
    }

    private void RunEndings()
    {
        while (endings.TryPop(out var action))
        {
            action();
        }
    }

    public readonly struct Entered(TestScope? previous) : IDisposable
    {
        public void Dispose() => Flowing.Value = previous;
    }
}
