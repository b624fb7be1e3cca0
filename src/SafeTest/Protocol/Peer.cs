using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json.Nodes;

namespace SafeTest.Protocol;

/// <summary>One end of the link between a test and an app in another process. This part is the same at both.</summary>
internal abstract class Peer
{
    private readonly ConcurrentDictionary<int, object> kept = new();
    private int lastId;

    protected Peer() => Live = new LiveValues(this);

    public abstract IValueCodec Codec { get; }

    /// <summary>Tasks, tokens and async streams, which go on changing after they have crossed.</summary>
    public LiveValues Live { get; }

    /// <summary>Whether the app's end is a WebAssembly app, and not a server.</summary>
    public virtual bool IsBrowser => true;

    /// <summary>Where the app's end is, as an error says it.</summary>
    public string Place => IsBrowser ? "the browser" : "the running app";

    /// <summary>What to use so that nothing has to cross, as an error says it.</summary>
    public string NoBoundary => IsBrowser ? "MountMode.Server" : "an app in the tests' process";

    /// <summary>At the app's end, the revision of the test's markup as of the last message.</summary>
    public int Revision { get; protected set; }

    /// <summary>Sends a request and blocks until its answer comes.</summary>
    public abstract JsonNode? Ask(JsonObject request);

    /// <summary>Sends a request whose answer does not matter.</summary>
    public abstract void Tell(JsonObject request);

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

    public void ExpectSignature(MethodInfo method)
    {
        Expect(method.ReturnType);
        foreach (var parameter in method.GetParameters())
        {
            Expect(parameter.ParameterType);
        }
    }

    public int NewId() => Interlocked.Increment(ref lastId);

    /// <summary>Holds an object that the other end will refer to by number.</summary>
    public int Keep(object item)
    {
        var id = NewId();
        kept[id] = item;
        return id;
    }

    public T Kept<T>(int id) => (T)kept[id];

    public T? TryKept<T>(int id)
        where T : class => kept.GetValueOrDefault(id) as T;

    public void Release(int id) => kept.TryRemove(id, out _);

    /// <summary>Writes a value that has to cross.</summary>
    /// <param name="value">The value.</param>
    /// <param name="declared">Its declared type, which decides what a collection that only this end knows turns into.</param>
    /// <param name="subject">What it is to the user, such as "The result of Overrides.Files.Open".</param>
    public JsonNode? Write(object? value, Type declared, string subject) => Failing(() => Codec.Write(value, declared, subject));

    public object? Read(JsonNode? node, string subject) => Failing(() => Codec.Read(node, subject));

    public T Failing<T>(Func<T> convert)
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

    /// <summary>Serves a request, and gives its outcome.</summary>
    public JsonObject Answer(JsonObject request, Func<JsonObject, JsonNode?> serve)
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
    public void Obey(JsonObject request, Func<JsonObject, JsonNode?> serve) => Watch($"Serving the request '{request["op"]}'", () => Serve(request, serve));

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

    private JsonNode? Serve(JsonObject request, Func<JsonObject, JsonNode?> serve) => Live.TryServe(request, out var answer) ? answer : serve(request);
}
