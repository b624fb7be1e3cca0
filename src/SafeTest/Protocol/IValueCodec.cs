using System.Text.Json.Nodes;

namespace SafeTest.Protocol;

/// <summary>
/// The form that values have on one link. A <c>subject</c> says what a value is to the user, such as
/// "The result of Overrides.Files.Open". It starts the <see cref="BoundaryException"/> of a value that cannot cross.
/// </summary>
internal interface IValueCodec
{
    /// <summary>The declared type decides what a collection turns into if only this end has its class.</summary>
    JsonNode? Write(object? value, Type declared, string subject);

    /// <summary>The declared type decides what to build where values do not name their types.</summary>
    object? Read(JsonNode? node, Type declared, string subject);

    /// <summary>Why the app has sent a refusal in place of a value, or null if the value has come.</summary>
    string? WhyWithheld(JsonNode? node, string subject);

    /// <summary>A text that differs once the value has been changed in place. Taking it sends nothing.</summary>
    string Snapshot(object value);

    /// <summary>Never fails, since an exception may be all that tells what went wrong.</summary>
    JsonNode WriteException(Exception exception);

    Exception ReadException(JsonNode node);
}
