import type { CardLine } from "../../src-shared/model/set-type.ts";

/** A procedure, how common it is within its service, and the sets on its preference card. */
export type Procedure = [name: string, weight: number, ...sets: string[]];

export const cardOf = ([procedure, , ...sets]: Procedure): CardLine[] =>
  [...new Set(sets)].map((set) => ({ procedure, set, quantity: sets.filter((other) => other === set).length }));

export interface SurgicalService {
  /** Cases that its blocks hold, Monday to Friday. */
  slots: [number, number, number, number, number];
  /** How much its volume changes over the year: 0.3 is 30% more at the end than at the start. */
  drift?: number;
  procedures: Procedure[];
}

const camera = "Camera Head and Light Cord";
const [scope10, scope5] = ["Laparoscope 10 mm 30°", "Laparoscope 5 mm 30°"];
const arthroscopy = ["Arthroscope 4 mm 30°", "Shaver Handpiece"];
const joint = ["Ortho Major", "Large Bone Power"];
const decompression = ["Laminectomy", "Kerrison Rongeurs", "High-Speed Drill"];
const heart = ["Open Heart", "Sternal Saw", "Internal Paddles"];
const robot = ["Robotic Basic", "Robotic Endoscope", "Robotic Arms"];
const cranial = ["Craniotomy", "Skull Clamp", "High-Speed Drill", "Cranial Plating"];

/** The weekly block schedule. A set that is named twice on a card is taken twice. */
export const services: Record<string, SurgicalService> = {
  "General Surgery": {
    slots: [14, 11, 15, 10, 12],
    procedures: [
      ["Laparoscopic cholecystectomy", 20, "Laparoscopy Basic", scope10, camera],
      ["Cholecystectomy with cholangiogram", 5, "Laparoscopy Basic", scope10, camera, "Cholangiogram"],
      ["Laparoscopic hernia repair", 10, "Laparoscopy Basic", scope5, camera],
      ["Open hernia repair", 14, "Minor Basic", "Hernia"],
      ["Colectomy", 8, "Major Basic", "Bowel Resection", "Table-Mounted Retractor", "Long Instruments"],
      ["Sleeve gastrectomy", 6, "Laparoscopy Basic", "Bariatric Long", "Liver Retractor", camera],
      ["Hemorrhoidectomy", 6, "Minor Basic", "Rectal"],
      ["Lumpectomy with sentinel node", 9, "Minor Basic", "Breast", "Gamma Probe"],
      ["Bilateral mastectomy", 3, "Major Basic", "Breast", "Breast"],
      ["Thyroidectomy", 5, "Minor Basic", "Thyroid"],
      ["Soft tissue excision", 12, "Minor Basic"],
    ],
  },
  Orthopedics: {
    slots: [15, 16, 8, 14, 7],
    drift: 0.35,
    procedures: [
      ["Total knee replacement", 26, ...joint, "Total Knee Femoral", "Total Knee Tibial"],
      ["Total hip replacement", 11, ...joint, "Total Hip Acetabular", "Total Hip Broaches", "Hip Retractors"],
      ["Anterior hip replacement", 8, ...joint, "Total Hip Acetabular", "Total Hip Broaches", "Anterior Hip"],
      ["Knee revision", 3, ...joint, "Knee Revision", "Cement Removal"],
      ["Shoulder replacement", 5, ...joint, "Shoulder Arthroplasty", "Shoulder Retractors"],
      ["Ankle fracture fixation", 8, "Ortho Minor", "Small Fragment", "Small Bone Power"],
      ["Wrist fracture fixation", 6, "Hand", "Distal Radius", "Small Bone Power"],
      ["Tibial plateau fixation", 3, ...joint, "Large Fragment", "Cannulated Screws"],
      ["Carpal tunnel release", 13, "Hand"],
      ["Bunion correction", 7, "Foot and Ankle", "Small Bone Power"],
      ["Hardware removal", 5, "Ortho Minor", "Hardware Removal"],
    ],
  },
  "Sports Medicine": {
    slots: [0, 6, 7, 0, 8],
    procedures: [
      ["Knee arthroscopy", 10, "Knee Arthroscopy", ...arthroscopy],
      ["Meniscal repair", 3, "Knee Arthroscopy", "Meniscal Repair", ...arthroscopy],
      ["ACL reconstruction", 5, "Knee Arthroscopy", "ACL Reconstruction", "Graft Preparation", ...arthroscopy],
      ["Rotator cuff repair", 8, "Shoulder Arthroscopy", "Suture Passers", ...arthroscopy],
      ["Hip arthroscopy", 2, "Hip Arthroscopy", "Arthroscope 4 mm 70°", "Shaver Handpiece"],
    ],
  },
  "Neuro and Spine": {
    slots: [6, 3, 6, 5, 2],
    procedures: [
      ["Lumbar laminectomy", 9, ...decompression, "Lumbar Retractor"],
      ["Microdiscectomy", 6, ...decompression, "Tubular Retractor"],
      ["Lumbar fusion", 7, ...decompression, "Spine Curettes", "Lumbar Retractor", "Pedicle Screw Instruments"],
      [
        "Anterior cervical fusion",
        6,
        "Anterior Cervical",
        "Cervical Distractor",
        "Kerrison Rongeurs",
        "Spine Curettes",
      ],
      ["Craniotomy for tumor", 4, ...cranial, "Neuro Micro"],
      ["Aneurysm clipping", 1, ...cranial, "Neuro Micro", "Aneurysm Clip Appliers"],
      ["Shunt placement", 2, "Shunt", "Minor Basic"],
    ],
  },
  "Cardiac and Thoracic": {
    slots: [4, 4, 3, 4, 2],
    procedures: [
      ["Coronary bypass", 8, ...heart, "Coronary Micro", "Mammary Retractor", "Vein Harvest"],
      ["Valve replacement", 4, ...heart, "Valve"],
      ["Thoracoscopic lobectomy", 4, "Thoracoscopy", camera],
      ["Open lobectomy", 1, "Thoracotomy", "Major Basic", "Long Instruments"],
      ["Mediastinoscopy", 1, "Mediastinoscopy"],
      ["Pacemaker insertion", 4, "Pacemaker"],
    ],
  },
  Vascular: {
    slots: [2, 4, 0, 5, 3],
    procedures: [
      ["Dialysis fistula", 7, "Vascular Minor", "Fistula"],
      ["Carotid endarterectomy", 4, "Vascular Minor", "Carotid"],
      ["Leg bypass", 4, "Vascular Major", "Tunneler", "Vascular Micro"],
      ["Open aortic repair", 1, "Vascular Major", "Aortic Clamps", "Table-Mounted Retractor"],
      ["Endovascular aortic repair", 3, "Endovascular Cutdown"],
      ["Below-knee amputation", 2, "Amputation", "Major Basic"],
    ],
  },
  Gynecology: {
    slots: [8, 3, 9, 4, 8],
    drift: -0.3,
    procedures: [
      ["Laparoscopic hysterectomy", 8, "Gyn Laparoscopy", "Uterine Manipulator", scope5, camera],
      ["Abdominal hysterectomy", 3, "Major Basic", "Abdominal Hysterectomy"],
      ["Vaginal hysterectomy", 3, "Vaginal Hysterectomy"],
      ["Diagnostic hysteroscopy", 8, "Diagnostic Hysteroscope", "Dilation and Curettage"],
      ["Hysteroscopic myomectomy", 4, "Operative Hysteroscope", "Dilation and Curettage"],
      ["Pelvic floor repair", 3, "Pelvic Floor Repair", "Cystoscopy"],
      ["Cone biopsy", 2, "Cone Biopsy"],
      ["Planned cesarean", 6, "Cesarean"],
    ],
  },
  Urology: {
    slots: [4, 9, 4, 10, 5],
    procedures: [
      ["Cystoscopy with stent", 10, "Cystoscopy"],
      ["Transurethral resection", 7, "Cystoscopy", "Resectoscope", "Urethral Dilators"],
      ["Ureteroscopy", 4, "Cystoscopy", "Semirigid Ureteroscope"],
      ["Laser lithotripsy", 6, "Cystoscopy", "Flexible Ureteroscope"],
      ["Percutaneous stone removal", 1, "Cystoscopy", "Nephroscope"],
      ["Robotic prostatectomy", 5, ...robot],
      ["Robotic partial nephrectomy", 2, ...robot, "Kidney"],
      ["Hydrocele repair", 3, "Scrotal"],
    ],
  },
  "Ear, Nose and Throat": {
    slots: [7, 0, 9, 2, 8],
    procedures: [
      ["Tonsillectomy", 10, "Tonsil and Adenoid"],
      ["Ear tubes", 8, "Myringotomy"],
      ["Sinus surgery", 6, "Sinus Endoscopy", "Sinus Scopes", "Microdebrider"],
      ["Septoplasty", 4, "Septoplasty"],
      ["Tympanomastoidectomy", 2, "Middle Ear", "Mastoid Drill"],
      ["Microlaryngoscopy", 3, "Microlaryngoscopy"],
      ["Neck dissection", 2, "Neck Dissection", "Minor Basic"],
      ["Dental extractions", 4, "Dental Extraction"],
    ],
  },
  Ophthalmology: {
    slots: [0, 14, 4, 15, 0],
    procedures: [
      ["Cataract extraction", 28, "Cataract", "Phaco Handpiece"],
      ["Cataract with toric lens", 6, "Cataract", "Phaco Handpiece", "Toric Markers"],
      ["Vitrectomy", 5, "Vitrectomy", "Retina Lenses"],
      ["Trabeculectomy", 2, "Glaucoma"],
      ["Cornea transplant", 1, "Cornea Transplant"],
      ["Strabismus repair", 2, "Eye Muscle"],
      ["Eyelid repair", 3, "Oculoplastic"],
    ],
  },
  Plastics: {
    slots: [3, 2, 4, 0, 5],
    procedures: [
      ["Breast reconstruction", 5, "Plastic Major", "Lighted Breast Retractor"],
      ["Free flap", 1, "Plastic Major", "Microvascular"],
      ["Abdominoplasty", 2, "Plastic Major", "Liposuction"],
      ["Skin graft", 3, "Plastic Minor", "Dermatome", "Skin Mesher"],
      ["Skin lesion excision", 7, "Plastic Minor"],
      ["Rhinoplasty", 2, "Rhinoplasty"],
      ["Facial fracture fixation", 1, "Facial Plating", "Plastic Minor"],
      ["Tendon repair", 2, "Tendon Repair", "Hand"],
    ],
  },
};

/** Cases that nobody books. They come on holidays too. */
export const emergencies: Procedure[] = [
  ["Appendectomy", 60, "Laparoscopy Basic", scope5, camera],
  ["Emergency cesarean", 50, "Cesarean"],
  ["Hip fracture nailing", 35, ...joint, "Femoral Nail"],
  ["Emergency laparotomy", 25, "Major Basic", "Bowel Resection"],
  ["Tracheostomy", 12, "Tracheostomy"],
  ["External fixation", 7, "Ortho Minor", "External Fixator"],
  ["Trauma laparotomy", 4, "Trauma Laparotomy", "Major Basic"],
  ["Open globe repair", 3, "Open Globe"],
  ["Burr hole", 2, "Emergency Burr Hole"],
  ["Postpartum hemorrhage control", 2, "Postpartum Hemorrhage"],
  ["Resternotomy", 1, "Emergency Resternotomy"],
];
