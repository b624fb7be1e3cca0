using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using SafeTest.JavaScript.Values;
using SafeTest.Protocol;

namespace SafeTest.JavaScript.Linking;

/// <summary>The codec between a test and a page's script. node/src/page/wire.ts describes its form.</summary>
internal sealed class JsCodec(Peer link, SourceMaps? sources) : IValueCodec
{
    private readonly ConcurrentDictionary<Delegate, int> callbacks = new();
    private readonly ConditionalWeakTable<object, object> keys = [];
    private readonly ConcurrentDictionary<Exception, int> exceptions = new(ReferenceEqualityComparer.Instance);
    private readonly ConditionalWeakTable<Task, JsonObject> promised = [];

    public Peer Link => link;

    public SourceMaps? Sources => sources;

    /// <summary>Has the page take null for <c>undefined</c>, also as the value of a promise.</summary>
    public static JsonObject Optional(JsonNode? node) => new() { ["$"] = "optional", ["value"] = node };

    public JsonNode? Write(object? value, Type declared, string subject)
    {
        var node = new JsWriter(this, subject).Write(JsValue.From(value));
        if (declared == typeof(void) || declared == typeof(Task))
        {
            return Optional(node);
        }

        // By this the page can tell that it has been given the same object as before.
        if (node is JsonObject tagged && value is not (null or ValueType or Task))
        {
            tagged["key"] = (int)keys.GetValue(value, _ => link.NewId());
        }

        return node;
    }

    public object? Read(JsonNode? node, Type declared, string subject) => ToDotNet.Convert(Read(node, subject), declared, subject);

    public JsValue Read(JsonNode? node, string subject) => new JsReader(this, subject).Read(node);

    /// <summary>Nothing is withheld. What cannot cross comes as an opaque value, which fails once it is looked at.</summary>
    public string? WhyWithheld(JsonNode? node, string subject) => null;

    /// <summary>The array of a rest parameter is all that a lambda could change in place.</summary>
    public string Snapshot(object value) =>
        value is Array rest ? string.Join(", ", rest.Cast<object?>().Select(item => JsText.Line(JsValue.From(item)))) : "";

    public JsonNode WriteException(Exception exception)
    {
        // The test has misread a value, which must not pass for an error that the app may handle.
        if (exception is BoundaryException { IsReported: false } problem)
        {
            link.Fail(problem);
            problem.IsReported = true;
        }

        try
        {
            return new JsonObject { ["thrown"] = new JsWriter(this, "The exception").Write(JsException.ErrorFor(exception)) };
        }
        catch (BoundaryException unwritable)
        {
            return WriteException(unwritable);
        }
    }

    public Exception ReadException(JsonNode node) => new JsException(Read(node["thrown"], "The exception"));

    /// <summary>Equal delegates get one number, so the page sees one function and can remove it as a listener.</summary>
    public int NumberOf(Delegate function, string name) =>
        callbacks.GetOrAdd(function, _ => link.Register(new JsCallback(function, name)));

    public int NumberOf(Exception exception) => exceptions.GetOrAdd(exception, link.Register);

    /// <summary>Writes a task or a token. A task that the page has had to wait for stays one promise, as Suspense needs.</summary>
    public JsonObject WriteLive(object value, string subject)
    {
        if (value is Task task && (!task.IsCompleted || promised.TryGetValue(task, out _)))
        {
            return promised.GetValue(task, _ => link.Live.TryWrite(task, subject)!).DeepClone().AsObject();
        }

        return link.Live.TryWrite(value, subject)!;
    }
}
