using System.Text.Json;
using System.Text.Json.Serialization;

namespace SafeTest.Report.Format;

/// <summary>
/// Writes and reads a report's JSON. The text is ASCII on one line, since the default encoder escapes all else.
/// That makes it valid JavaScript too.
/// </summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Converters = [typeof(CamelCaseEnum<Status>), typeof(CamelCaseEnum<AttachmentKind>)])]
[JsonSerializable(typeof(RunInfo))]
[JsonSerializable(typeof(TestRecord))]
internal sealed partial class ReportJson : JsonSerializerContext
{
    /// <summary>Goes up when a field is removed or changes its meaning. Page/data.js names the version that it reads.</summary>
    public const int Version = 1;

    public static byte[] Write(RunInfo run) => JsonSerializer.SerializeToUtf8Bytes(run, Default.RunInfo);

    public static byte[] Write(TestRecord test) => JsonSerializer.SerializeToUtf8Bytes(test, Default.TestRecord);

    /// <returns>Null if the file is missing or describes no run.</returns>
    public static RunInfo? ReadRun(string file)
    {
        try
        {
            return JsonSerializer.Deserialize(File.ReadAllBytes(file), Default.RunInfo) is { Project: not null } run ? run : null;
        }
        catch (Exception exception) when (exception is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private sealed class CamelCaseEnum<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase)
        where T : struct, Enum;
}
