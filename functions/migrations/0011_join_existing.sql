-- Gives earlier programmes their companies, and their people their employees. The restore of an
-- older backup runs these statements too, so each touches only what has not been joined.

-- An event keeps the arithmetic that it was recorded under, so that no figure changes.
UPDATE register_events SET happening = json_set(happening, '$.legacy', json('true'))
WHERE programme_id IN (SELECT id FROM programmes WHERE company_id IS NULL);

CREATE TABLE placed AS
SELECT id, issuer, number, rowid_ AS position,
  first_value(id) OVER (PARTITION BY coalesce(number, id) ORDER BY rowid_) AS company_id
FROM (
  SELECT id, issuer, rowid AS rowid_, nullif(upper(
    replace(replace(replace(replace(replace(replace(replace(replace(
      issuer ->> 'registrationNumber',
      ' ', ''), '.', ''), ',', ''), '-', ''), '–', ''), '(', ''), ')', ''), '''', '')
  ), '') AS number
  FROM programmes WHERE company_id IS NULL
);

-- Each detail is the latest that any of its programmes gives.
INSERT INTO companies (id, registration_number, details, version)
SELECT company_id, number, (
  SELECT json_group_object(key, value) FROM (
    SELECT key, value, max(position) FROM placed own, json_each(own.issuer)
    WHERE own.company_id = placed.company_id AND value <> '' AND key <> 'purpose' GROUP BY key
  )
), 1
FROM placed WHERE id = company_id ORDER BY position;

UPDATE programmes SET company_id = placed.company_id FROM placed WHERE placed.id = programmes.id;

DROP TABLE placed;

-- One ID number is one person, unless both the code and the given name differ. The search key
-- begins with the name, without its accents.
UPDATE people SET employee_id = joined.employee_id
FROM (
  SELECT row, min(
    min(own) OVER (PARTITION BY company_id, number, code),
    min(own) OVER (PARTITION BY company_id, number,
      substr(name, length(rtrim(name, replace(name, ' ', ''))) + 1))
  ) AS employee_id
  FROM (
    SELECT p.rowid AS row, g.company_id, p.details ->> 'idNumber' AS number, upper(p.id) AS code,
      trim(substr(p.search, 2, length(p.name))) AS name, p.programme_id || '-' || p.position AS own
    FROM people p JOIN programmes g ON g.id = p.programme_id
    WHERE p.employee_id IS NULL AND p.details ->> 'idNumber' <> ''
  )
) joined
WHERE people.rowid = joined.row;

-- So is a real staff code with one name, unless that stands for two ID numbers. A list with a
-- person 1, 2 or 3 was numbered by row. SQLite lowers only ASCII letters.
UPDATE people SET employee_id = joined.employee_id
FROM (
  SELECT row, coalesce(min(known) OVER alike, min(own) OVER alike) AS employee_id,
    min(known) OVER alike IS max(known) OVER alike AS is_certain
  FROM (
    SELECT p.rowid AS row, g.company_id, upper(p.id) AS code, p.employee_id AS known,
      p.programme_id || '-' || p.position AS own,
      replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
      replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
      replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
      replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
      replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
      replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
      replace(replace(replace(replace(replace(replace(replace(
      lower(p.name),
      'À', 'à'), 'Á', 'á'), 'Â', 'â'), 'Ã', 'ã'), 'È', 'è'), 'É', 'é'), 'Ê', 'ê'), 'Ì', 'ì'),
      'Í', 'í'), 'Ò', 'ò'), 'Ó', 'ó'), 'Ô', 'ô'), 'Õ', 'õ'), 'Ù', 'ù'), 'Ú', 'ú'), 'Ý', 'ý'),
      'Ă', 'ă'), 'Đ', 'đ'), 'Ĩ', 'ĩ'), 'Ũ', 'ũ'), 'Ơ', 'ơ'), 'Ư', 'ư'), 'Ạ', 'ạ'), 'Ả', 'ả'),
      'Ấ', 'ấ'), 'Ầ', 'ầ'), 'Ẩ', 'ẩ'), 'Ẫ', 'ẫ'), 'Ậ', 'ậ'), 'Ắ', 'ắ'), 'Ằ', 'ằ'), 'Ẳ', 'ẳ'),
      'Ẵ', 'ẵ'), 'Ặ', 'ặ'), 'Ẹ', 'ẹ'), 'Ẻ', 'ẻ'), 'Ẽ', 'ẽ'), 'Ế', 'ế'), 'Ề', 'ề'), 'Ể', 'ể'),
      'Ễ', 'ễ'), 'Ệ', 'ệ'), 'Ỉ', 'ỉ'), 'Ị', 'ị'), 'Ọ', 'ọ'), 'Ỏ', 'ỏ'), 'Ố', 'ố'), 'Ồ', 'ồ'),
      'Ổ', 'ổ'), 'Ỗ', 'ỗ'), 'Ộ', 'ộ'), 'Ớ', 'ớ'), 'Ờ', 'ờ'), 'Ở', 'ở'), 'Ỡ', 'ỡ'), 'Ợ', 'ợ'),
      'Ụ', 'ụ'), 'Ủ', 'ủ'), 'Ứ', 'ứ'), 'Ừ', 'ừ'), 'Ử', 'ử'), 'Ữ', 'ữ'), 'Ự', 'ự'), 'Ỳ', 'ỳ'),
      'Ỵ', 'ỵ'), 'Ỷ', 'ỷ'), 'Ỹ', 'ỹ') AS name
    FROM people p JOIN programmes g ON g.id = p.programme_id
    WHERE p.name <> '' AND EXISTS (SELECT 1 FROM people WHERE employee_id IS NULL)
      AND NOT (p.id GLOB '[1-9]*' AND p.id NOT GLOB '*[^0-9]*' AND EXISTS (
        SELECT 1 FROM people WHERE programme_id = p.programme_id AND id IN ('1', '2', '3')))
  )
  WINDOW alike AS (PARTITION BY company_id, code, name)
) joined
WHERE people.rowid = joined.row AND people.employee_id IS NULL AND joined.is_certain;

-- Everyone else stands alone, and so does anyone who came out twice in one programme.
UPDATE people SET employee_id = programme_id || '+' || position
WHERE employee_id IS NULL OR (details ->> 'idNumber' IS NULL AND (programme_id, employee_id) IN (
  SELECT programme_id, employee_id FROM people GROUP BY 1, 2 HAVING count(*) > 1));
