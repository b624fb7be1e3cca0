using SafeTest.Core.Values;
using SafeTest.JavaScript.Values;

namespace SafeTest.JavaScript;

/// <summary>What JavaScript has thrown, or an <c>Error</c> for an override to throw.</summary>
public sealed class JsException : Exception, IForeignValue
{
    private readonly JsValue? thrown;
    private readonly object? properties;

    /// <summary>An <c>Error</c> with a message.</summary>
    /// <param name="message">Its message.</param>
    /// <param name="properties">An object with its further properties, such as <c>new { status = 404 }</c>.</param>
    public JsException(string message, object? properties = null)
        : base(message) => this.properties = properties;

    internal JsException(JsValue thrown)
        : base(thrown.Kind == JsKind.Error ? thrown["message"].ToString() : thrown.ToString(), thrown.Cause)
    {
        this.thrown = thrown;
        Name = thrown.Kind == JsKind.Error ? thrown["name"].ToString() : "";
    }

    /// <summary>The error's name, such as <c>TypeError</c>. It is empty if what was thrown is no <c>Error</c>.</summary>
    public string Name { get; init; } = "Error";

    /// <summary>What was thrown, with all its properties.</summary>
    public JsValue Value => thrown ?? NewError();

    /// <summary>The page's frames, with their source files and lines, and then the test's.</summary>
    public override string? StackTrace =>
        thrown?.Stack?.Value.Text is { Length: > 0 } frames ? $"{frames}{Environment.NewLine}{base.StackTrace}".TrimEnd() : base.StackTrace;

    bool IForeignValue.HasSameContent(object? other) => JsEquality.AreSame(Value, JsValue.From(other));

    string IForeignValue.ToLine() => JsText.Line(Value);

    string IForeignValue.ToSnapshot() => JsText.Snapshot(Value);

    internal static JsValue ErrorFor(Exception exception) => exception switch
    {
        JsException own => own.Value,
        OperationCanceledException => NewError("AbortError", exception),
        _ => NewError(exception.GetType() == typeof(Exception) ? "Error" : exception.GetType().Name, exception),
    };

    private static JsValue NewError(string name, Exception cause)
    {
        var fields = new OrderedDictionary<string, JsValue> { ["name"] = name, ["message"] = cause.Message };
        return new(JsKind.Error, fields) { Cause = cause };
    }

    private JsValue NewError()
    {
        var error = NewError(Name, this);
        foreach (var (name, value) in properties is null ? [] : JsValue.From(properties).Fields)
        {
            error.Fields[name] = value;
        }

        return error;
    }
}
