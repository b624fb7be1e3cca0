using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;

namespace SafeTest.Protocol;

/// <summary>What both ends of a link have in common. A link connects a test and an app in another process.</summary>
internal abstract class Peer
{
    private readonly ConcurrentDictionary<int, object> registered = new();
    private int lastId;

    protected Peer() => Live = new LiveValues(this);

    public abstract IValueCodec Codec { get; }

    /// <summary>Tasks, tokens and async streams, which go on changing after they have crossed.</summary>
    public LiveValues Live { get; }

    /// <summary>Whether the app's end is a page, and not a server.</summary>
    public virtual bool IsBrowser => true;

    /// <summary>Where the app's end is, as an error says it.</summary>
    public string Place => IsBrowser ? "the browser" : "the running app";

    /// <summary>What to use so that nothing has to cross, as an error says it.</summary>
    public string NoBoundary => IsBrowser ? "MountMode.Server" : "an app in the tests' process";

    /// <summary>At the app's end, the revision of the test's markup as of the last message.</summary>
    public int Revision { get; protected set; }

    /// <summary>Sends a request and blocks until its answer comes.</summary>
    [StackTraceHidden]
    public TAnswer Ask<TAnswer>(Request<TAnswer> request) => request.ReadAnswer(SendAndWait(request));

    /// <summary>Sends a request and blocks until the other end has served it.</summary>
    [StackTraceHidden]
    public void Ask(Request request) => SendAndWait(request);

    /// <summary>Sends a request whose answer does not matter.</summary>
    public abstract void Tell(Request request);

    /// <summary>Fails the test, whatever the app makes of the exception.</summary>
    public abstract void Fail(BoundaryException problem);

    /// <summary>Whether instances of a class are the app's services, which a copy could not stand in for.</summary>
    public virtual bool IsService(Type type) => false;

    /// <summary>Whether this end builds objects of a type when the other end says so.</summary>
    public virtual bool MayBuild(Type type) => true;

    /// <summary>Whether this end lets a bridge use a member.</summary>
    public virtual bool MayUse(MemberInfo member) => true;

    /// <summary>Notes a type that a signature of the app's asks the test for.</summary>
    public virtual void Expect(Type type)
    {
    }

    /// <summary>Notes a component of the test's markup, whose parameters follow.</summary>
    public virtual void ExpectComponent(Type component)
    {
    }

    public void ExpectAll(IEnumerable<Type> types)
    {
        foreach (var type in types)
        {
            Expect(type);
        }
    }

    public int NewId() => Interlocked.Increment(ref lastId);

    /// <summary>Holds an object that the other end will refer to by the returned number.</summary>
    public int Register(object item)
    {
        var id = NewId();
        registered[id] = item;
        return id;
    }

    public T GetRegistered<T>(int id) => (T)registered[id];

    public T? FindRegistered<T>(int id)
        where T : class => registered.GetValueOrDefault(id) as T;

    public void Unregister(int id) => registered.TryRemove(id, out _);

    /// <summary>Writes a value with the <see cref="Codec"/>, and fails the test if it cannot cross.</summary>
    public JsonNode? Write(object? value, Type declared, string subject) => RunConversion(() => Codec.Write(value, declared, subject));

    /// <summary>Reads a value with the <see cref="Codec"/>, and fails the test if it cannot cross.</summary>
    public object? Read(JsonNode? node, Type declared, string subject) => RunConversion(() => Codec.Read(node, declared, subject));

    /// <summary>Reads a value for which no signature declares a type.</summary>
    public object? Read(JsonNode? node, string subject) => Read(node, typeof(object), subject);

    /// <summary>Runs code that reads or writes values. Its <see cref="BoundaryException"/> fails the test, and is thrown on.</summary>
    public T RunConversion<T>(Func<T> convert)
    {
        try
        {
            return convert();
        }
        catch (BoundaryException problem) when (!problem.IsReported)
        {
            Fail(problem);
            problem.IsReported = true;
            throw;
        }
    }

    /// <summary>Fails the test with a <see cref="BoundaryException"/>, and throws that in place of giving a value.</summary>
    public T Refuse<T>(string message) => RunConversion<T>(() => throw new BoundaryException(message));

    /// <summary>Serves a request, and gives its outcome.</summary>
    public JsonObject Answer(Request request, Func<Request, JsonNode?> serve)
    {
        try
        {
            return Wire.Success(Serve(request, serve));
        }
        catch (Exception exception)
        {
            return Wire.Failure(exception, this);
        }
    }

    /// <summary>Serves a request whose sender does not wait for the outcome.</summary>
    public void ServeWithoutAnswer(Request request, Func<Request, JsonNode?> serve) =>
        Watch($"Serving the request '{request.Op}'", () => Serve(request, serve));

    /// <summary>Runs work that has no caller to throw to. An exception fails the test.</summary>
    /// <param name="what">The work, in words that "failed" follows.</param>
    /// <param name="work">The work.</param>
    public void Watch(string what, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (exception is OperationCanceledException or BoundaryException { IsReported: true })
        {
            // The link has ended, or the test knows.
        }
        catch (Exception exception)
        {
            Fail(new BoundaryException($"{what} failed with {exception.GetType().Name}: {exception.Message}", exception));
        }
    }

    /// <summary>Fails the test if a task that nothing awaits fails.</summary>
    public void Watch(string what, Task work) => work.ContinueWith(
        done => Watch(what, done.GetAwaiter().GetResult),
        CancellationToken.None,
        TaskContinuationOptions.OnlyOnFaulted,
        TaskScheduler.Default);

    /// <returns>The value of the request's outcome.</returns>
    protected abstract JsonNode? SendAndWait(Request request);

    private JsonNode? Serve(Request request, Func<Request, JsonNode?> serve) =>
        Live.TryServe(request, out var answer) ? answer : serve(request);
}
